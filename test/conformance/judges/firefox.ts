// Firefox, through WebDriver BiDi. Playwright drives only a build of its own.
import puppeteer from 'puppeteer-core';
import { program } from '../../support/outside.ts';

export async function withFirefox(work) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program('FIREFOX', ['firefox-esr', 'firefox']),
    defaultViewport: { width: 1366, height: 657 },
  });
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}
