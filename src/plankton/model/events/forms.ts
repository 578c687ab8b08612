import { z } from 'zod';
import { MissionName } from '../mission.js';

export const OneLog = z.object({ logId: z.int32() });

export const LogPreview = z.object({ uploadId: z.int32(), mission: MissionName.optional() });

export const LogImport = LogPreview.extend({ skipInvalid: z.boolean().default(false) });
