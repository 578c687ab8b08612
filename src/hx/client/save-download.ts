/** Saves a reply that is a file, and gives an empty one for htmx in its place. */
export async function saveDownload(response: Response): Promise<Response> {
  const disposition = response.headers.get('Content-Disposition') ?? '';
  const exactName = disposition.match(/filename\*=UTF-8''(.+)/)?.[1];
  const link = document.createElement('a');
  link.download = exactName ? decodeURIComponent(exactName) : (disposition.match(/filename="(.*?)"/)?.[1] ?? '');
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return new Response(null, { status: 204, headers: response.headers });
}
