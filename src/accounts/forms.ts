import { z } from 'zod';
import { AccountName, NewPassword } from './credentials.js';

const required = (message: string): z.ZodString => z.string(message).min(1, message);

const AccountId = z.int32().positive();
const PasswordAgain = required('Please enter the password again.');
const DIFFERENT = { path: ['passwordAgain'], error: 'The two passwords differ.' };

// A password that is only checked may have been chosen under other rules than today's.
export const SignInForm = z.object({
  name: required('Please enter your name.'),
  password: required('Please enter your password.'),
  next: z.string().optional(),
});

export const NewAccountForm = z
  .object({ name: AccountName, password: NewPassword, passwordAgain: PasswordAgain })
  .refine(({ password, passwordAgain }) => password === passwordAgain, DIFFERENT);

export const ChangePasswordForm = z
  .object({
    currentPassword: required('Please enter your current password.'),
    newPassword: NewPassword,
    passwordAgain: PasswordAgain,
  })
  .refine(({ newPassword, passwordAgain }) => newPassword === passwordAgain, DIFFERENT);

export const ResetPasswordForm = z.object({ accountId: AccountId, newPassword: NewPassword });

export const SetDisabledForm = z.object({ accountId: AccountId, isDisabled: z.boolean() });
