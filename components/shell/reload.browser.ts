// In dev mode, reloads the page once the server is back with another build.
import { publicUrl } from '../../src/hx/client/page.js';

let build: string | undefined;

new EventSource(publicUrl('/dev/build')).onmessage = ({ data }: MessageEvent<string>) => {
  build ??= data;
  if (data !== build) location.reload();
};
