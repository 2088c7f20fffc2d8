// The picture with which a shared link previews.
const PICTURE = "preview.png";

/**
 * Gives the picture its full address, without which some chat programs show none.
 * @param {string} page
 * @param {string} [site] The folder that dist/ is copied to.
 * @returns {string}
 */
export function hostedAt(page, site) {
  if (!site) return page;
  const address = new URL(PICTURE, site.replace(/\/*$/, "/")).href;
  return page.replace(`content="${PICTURE}"`, () => `content="${address}"`);
}
