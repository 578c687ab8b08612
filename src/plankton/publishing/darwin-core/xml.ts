export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Control characters, which XML cannot carry even as references, become spaces. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const element = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`;
