import { z } from 'zod';

export const OneAttachment = z.object({ attachmentId: z.int32() });

export const NewAttachments = z.object({ files: z.array(z.file()).min(1, 'Choose a file.') });
