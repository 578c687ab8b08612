// In dev mode, reloads the page once the server is back with another build.
let build: string | undefined;

new EventSource('/dev/build').onmessage = ({ data }: MessageEvent<string>) => {
  build ??= data;
  if (data !== build) location.reload();
};
