/** The requests of a resumable upload, one at a time. */
export function tusClient(origin, shared = {}) {
  const send = (method, address, headers = {}, body = undefined) =>
    fetch(new URL(address, origin), { method, headers: { 'Tus-Resumable': '1.0.0', ...shared, ...headers }, body });
  return {
    send,
    begin: (name, bytes, missionId = undefined) =>
      send('POST', '/transfers', {
        'Upload-Length': bytes,
        'Upload-Metadata': `filename ${btoa(name)}${missionId ? `,missionId ${btoa(missionId)}` : ''}`,
      }),
    received: async (address) => Number((await send('HEAD', address)).headers.get('Upload-Offset')),
    append: (address, offset, chunk) =>
      send('PATCH', address, { 'Upload-Offset': offset, 'Content-Type': 'application/offset+octet-stream' }, chunk),
  };
}
