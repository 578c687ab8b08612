import { z } from 'zod';
import { saying } from '../../base/message.js';
import { words } from '../words.js';

export const OneAttachment = z.object({ attachmentId: z.int32() });

export const NewAttachments = z.object({ files: z.array(z.file()).min(1, saying(words.chooseFile())) });
