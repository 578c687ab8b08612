import { z } from 'zod';
import { type Message, saying } from '../base/message.js';
import { AccountName, NewPassword } from './credentials.js';
import { ROLES } from './user.js';
import { words } from './words.js';

const required = (message: Message): z.ZodString => z.string(saying(message)).min(1, saying(message));

const PasswordAgain = required(words.enterPasswordAgain());
const DIFFERENT = { path: ['passwordAgain'], ...saying(words.passwordsDiffer()) };

export const ReturnAddress = z.object({ next: z.string().optional() });

// A password that is only checked may have been chosen under other rules than today's.
export const SignInForm = ReturnAddress.extend({
  name: required(words.enterYourName()),
  password: required(words.enterYourPassword()),
});

export const NewAccountForm = z
  .object({
    name: AccountName,
    password: NewPassword,
    passwordAgain: PasswordAgain,
    role: z.enum(ROLES).default('member'),
  })
  .refine(({ password, passwordAgain }) => password === passwordAgain, DIFFERENT);

export const ChangePasswordForm = z
  .object({
    currentPassword: required(words.enterCurrentPassword()),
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

export const SetRoleForm = OneAccount.extend({ role: z.enum(ROLES) });
