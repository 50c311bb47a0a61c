// SCREENSHOTS=folder keeps a picture of each page. CHROMIUM names the browser when it is not on the PATH.
import { expect } from 'chai';
import { cpSync, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { folderWith } from '../support/files';
import { ROOT, serve } from '../support/launcher';

const onPath = (name: string) =>
  process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

describe('in a browser', () => {
  let browser: Browser;
  let page: Page;
  let server: Awaited<ReturnType<typeof serve>>;
  const problems: string[] = [];
  const keep = (name: string) =>
    process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });

  before(async () => {
    const root = folderWith();
    cpSync(join(ROOT, 'webapp-sample'), root, { recursive: true });
    server = await serve([root]);
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath('chromium') });
    page = await browser.newPage({ viewport: { width: 1100, height: 560 }, locale: 'en-US' });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'request',
      (request) => request.url().startsWith(server.url) || problems.push(`not offline: ${request.url()}`),
    );
  });

  afterEach(() => expect(problems).to.deep.equal([]));

  after(async () => {
    await browser?.close();
    await server?.stop();
  });

  it('the sample logs in, rejects a blank form and adds a book', async () => {
    await page.goto(`${server.url}/books/new`);
    await page.locator('main input:not([type=password]):not([type=hidden])').first().fill('Ada');
    await page.locator('[type=password]').fill('beanery');
    await page.locator('[type=password]').press('Enter');
    await page.waitForURL(/books/);
    await page.goto(`${server.url}/books/new`);
    await page
      .locator('main form')
      .first()
      .evaluate((form: any) => form.submit());
    await page.locator('.error').first().waitFor();
    await keep('rejected-form');

    await page.locator('[name=title]').fill('围城');
    await page.locator('[name=author]').fill('钱锺书');
    await page.locator('[name=year]').fill('1947');
    await page.locator('[name=author]').press('Enter');
    await page.getByText('钱锺书').waitFor();
    expect(await page.locator('main').innerText()).to.contain('围城');
    await keep('sample');
  });

  it('the error page shows the cause and the nearest routes', async () => {
    const response = await page.goto(`${server.url}/books/1/edti`);
    expect(response?.status()).to.equal(404);
    expect(await page.locator('.card').innerText()).to.contain('/books/{id}/edit');
    await keep('not-found');

    await page.goto(`${server.url}/books/one/edit`);
    expect(await page.locator('.is-cause').innerText()).to.contain('filledForm');
    await keep('bad-request');
  });

  it('the inspector draws the wiring, masks the password, and shows new requests by itself', async () => {
    await page.goto(`${server.url}/__beanery`);
    expect(await page.locator('#beans .wire').count()).to.be.greaterThan(2);
    expect(await page.locator('#requests').textContent()).to.contain('password = ••••');
    await fetch(`${server.url}/books?q=later`);
    await page.locator('summary', { hasText: 'q=later' }).waitFor();
    await keep('inspector');
  });
});
