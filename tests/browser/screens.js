// Shows what is open on one screen after another, without loading it again.
import { LAPTOP, PHONE, rested } from "./lab.js";

const SIZES = [
  LAPTOP,
  { viewport: { width: 1024, height: 768 } },
  { viewport: { width: 1920, height: 1080 } },
  PHONE,
];

const nameOf = ({ viewport }) => `${viewport.width}×${viewport.height}`;

/**
 * Gives a function that goes through `sizes`, from the `first` and back to it.
 * Playwright could resize a page too, but not make it a phone's.
 */
export async function screensOf(page, first = LAPTOP) {
  const session = await page.context().newCDPSession(page);
  const resize = async ({ viewport, isMobile = false }) => {
    const metrics = { ...viewport, mobile: isMobile, deviceScaleFactor: 1 };
    // The layout follows all the same, and no larger window has to be painted.
    metrics.dontSetVisibleSize = true;
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    await rested(page);
  };
  return async function* (sizes = SIZES) {
    for (const size of sizes) {
      if (size !== first) await resize(size);
      yield [nameOf(size), size];
    }
    await resize(first);
  };
}
