import { z } from 'zod';
import { AccountName, NewPassword } from './credentials.js';

const required = (message: string): z.ZodString => z.string(message).min(1, message);

const PasswordAgain = required('Please enter the password again.');
const DIFFERENT = { path: ['passwordAgain'], error: 'The two passwords differ.' };

export const ReturnAddress = z.object({ next: z.string().optional() });

// A password that is only checked may have been chosen under other rules than today's.
export const SignInForm = ReturnAddress.extend({
  name: required('Please enter your name.'),
  password: required('Please enter your password.'),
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

export const OneAccount = z.object({ accountId: z.int32().positive() });

export const ResetPasswordForm = OneAccount.extend({ newPassword: NewPassword, passwordAgain: PasswordAgain }).refine(
  ({ newPassword, passwordAgain }) => newPassword === passwordAgain,
  DIFFERENT,
);

export const SetDisabledForm = OneAccount.extend({ isDisabled: z.boolean() });
