// Drives the built page in Chromium. `tsx web/test/page.ts DIRECTORY` also saves screenshots there.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { Field, isIsomorphism, Matrix, randomClassTwo, read, write } from "../../src/index.js";

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
const HEISENBERG = "field 5\n[x, y] = z\n";
const screenshots = process.argv[2];

const editor = (page: Page, side: string) => page.getByRole("textbox", { name: `Text of ${side}` });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const finished = (page: Page) => page.getByRole("status").getByText("Done in").waitFor();
const verdictOf = async (page: Page) => (await page.locator(".verdict h2").innerText()).slice(1).trim();

async function compare(page: Page, a: string, b: string): Promise<void> {
  await editor(page, "A").fill(a);
  await editor(page, "B").fill(b);
  await page.keyboard.press("Control+Enter");
}

async function download(page: Page, card: string, format: string): Promise<string> {
  const started = page.waitForEvent("download");
  await page.locator(card).first().getByRole("link", { name: format }).click();
  return readFileSync(await (await started).path(), "utf8");
}

async function drop(page: Page, side: string, bytes: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle((base64) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], "dropped.txt"));
    return transfer;
  }, Buffer.from(bytes).toString("base64"));
  await editor(page, side).dispatchEvent("drop", { dataTransfer });
}

const checks: Record<string, (page: Page) => Promise<void>> = {
  async "a pair that is not isomorphic"(page) {
    assert.equal(await verdictOf(page), "Not isomorphic");
    assert.match((await page.locator(".geometry img").getAttribute("alt")) ?? "", /on a line.*on a conic/);
    assert.equal(await page.locator(".group").count(), 2);
  },

  async "an isomorphic pair, with its downloads"(page) {
    const other = "field 5\n[a, b] = 2c\n";
    await compare(page, HEISENBERG, other);
    await finished(page);
    assert.equal(await verdictOf(page), "Isomorphic");
    assert.match(await page.locator(".verdict pre").innerText(), /^x ↦ .*\ny ↦ .*\nz ↦ .*c$/);
    assert.equal(await page.locator(".order").innerText(), "480");
    const { map } = JSON.parse(await download(page, ".verdict", "JSON"));
    assert(isIsomorphism(read(HEISENBERG).object, read(other).object, Matrix.from(Field.of(5), map)));
    assert.match(await download(page, ".group", "GAP"), /order := 480;[\s\S]*Z\(5\)/);
    assert.match(await download(page, ".group", "Magma"), /order := 480;[\s\S]*GF\(5\)/);
  },

  async "a table with no grading, and a graded one in full"(page) {
    const filiform = "field 3\n[a, b] = c\n[a, c] = d\n[a, d] = e\n";
    await compare(page, `${filiform}[b, c] = e`, filiform);
    await finished(page);
    assert.match(await page.locator(".verdict").innerText(), /Not isomorphic[\s\S]*lifts past[\s\S]*taken in full/);
    assert.doesNotMatch(await page.locator("#groups").innerText(), /taken in full/);
    await button(page, "Options").click();
    await page.getByLabel("Count every isomorphism").check();
    await compare(page, HEISENBERG, HEISENBERG);
    await finished(page);
    assert.equal(await page.locator(".order").innerText(), "12,000");
  },

  async "two groups with the same gr"(page) {
    await compare(page, "< r, s | r^4, s^2, (rs)^2 >", "< i, j | i^4, i^2 = j^2, iji = j >");
    await finished(page);
    assert.equal(await verdictOf(page), "Not isomorphic");
    assert.deepEqual(await page.locator(".order").allInnerTexts(), ["8", "24"]);
    await button(page, "Options").click();
    await page.getByLabel("Take gr").check();
    await button(page, "Compare").click();
    await page.locator(".verdict", { hasText: /Isomorphic as graded Lie algebras gr G/ }).waitFor();
  },

  async "an infinite quotient, cut off and kept in a link"(page) {
    await compare(page, "GF(5)[x, y]/(xy)", "GF(5)[x, y]/(x^2 - y^2)");
    assert.match(await page.locator(".problem").innerText(), /infinite dimension.*see Options/);
    await button(page, "Options").click();
    await page.getByLabel("Top degree").fill("3");
    await button(page, "Copy link").click();
    await page.waitForURL(/#input=/);
    await page.reload();
    await finished(page);
    assert.equal(await verdictOf(page), "Isomorphic");
    assert.equal(await page.locator(".order").innerText(), "32");
    await page.locator("#input-b .summary").getByText("1 + 2 + 2 + 2").waitFor();
  },

  async "a look-up table"(page) {
    await button(page, "Options").click();
    await page.getByLabel("look-up tables").check();
    await compare(page, "[0, 0, 0, 3]", "[1, 0, 0, 0]");
    await finished(page);
    assert.match(await verdictOf(page), /^Isomorphic/);
  },

  async "a syntax error"(page) {
    await compare(page, `${HEISENBERG}[x, z = w\n[y, z] = t`, HEISENBERG);
    assert.match(await page.locator(".problem").innerText(), /^A: line 3/);
    assert.equal(await page.locator(".cm-line:has(.cm-lintRange-error)").innerText(), "[x, z = w");
  },

  async "a stopped run, and another after it"(page) {
    // Too many points to label while the test waits, but few enough that the search begins.
    for (const [seed, side] of ["A", "B"].entries()) {
      await drop(page, side, Buffer.from(write(randomClassTwo(Field.of(3), 30, 17, seed), "table")));
      await page.locator(`#input-${side.toLowerCase()} .summary`).getByText("30 + 17").waitFor();
    }
    await button(page, "Compare").click();
    await page.locator("#progress").getByText("Comparing: ").waitFor();
    const ended = Promise.race(page.workers().map((worker) => new Promise((end) => worker.once("close", end))));
    await button(page, "Stop").click();
    await ended;
    assert.match(await page.getByRole("status").innerText(), /^Stopped after/);
    assert.equal(await page.locator(".card").count(), 0);
    await compare(page, HEISENBERG, HEISENBERG);
    await finished(page);
    assert.equal(await verdictOf(page), "Isomorphic");
  },

  async "a disguise, from the keyboard"(page) {
    await editor(page, "A").focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await page.locator(".verdict").waitFor({ state: "detached" });
    await finished(page);
    assert.equal(await verdictOf(page), "Isomorphic");
  },

  async "a link, whole and damaged"(page) {
    await button(page, "Options").click();
    await page.getByLabel("Field, if").fill("3^2");
    await compare(page, "[α, β] = γ", "[x, y] = z");
    await finished(page);
    await button(page, "Copy link").click();
    await page.waitForURL(/#input=/);
    const link = page.url();
    await page.reload();
    await finished(page);
    assert.equal(await editor(page, "A").innerText(), "[α, β] = γ");
    assert.equal(await page.locator(".order").innerText(), "5,760");
    await page.goto(link.slice(0, -9));
    assert.match(await page.locator(".problem").innerText(), /link is damaged/);
  },

  async "files in UTF-16, and one that is not text"(page) {
    await drop(page, "A", Buffer.from(`\ufeff${HEISENBERG.replaceAll("\n", "\r\n")}`, "utf16le"));
    await page.locator("#input-a .summary").getByText("dimension 2 + 1 over GF(5)").waitFor();
    await page
      .locator("#input-b input")
      .setInputFiles({ name: "a.pdf", mimeType: "", buffer: Buffer.from("%PDF-1.7") });
    await page.locator("#input-b .summary").getByText("Cannot open a.pdf").waitFor();
  },

  async "names that look like markup"(page) {
    const name = "<script>throw 1</script>";
    const text = `name "${name}"\nfield 3\n["${name}", y] = z`;
    await compare(page, text, text);
    await finished(page);
    assert((await page.locator(".verdict pre").innerText()).startsWith(`${name} ↦`));
    assert((await page.locator(".geometry img").getAttribute("alt"))?.includes(name));
    assert.equal(await page.locator("body script").count(), 0);
    assert.doesNotMatch(await download(page, ".geometry", "SVG"), /<script/);
  },

  async "every example, at a phone's width"(page) {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const label of (await page.locator("#examples option:not([hidden])").allInnerTexts()).reverse()) {
      await page.getByLabel("Example").selectOption({ label });
      await page.locator(".group, .problem").first().waitFor();
      assert.deepEqual(await page.locator(".problem").allInnerTexts(), [], label);
      await finished(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, label);
    }
  },
};

const server = await preview({ root: "web", logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const address = server.resolvedUrls?.local[0] as string;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: QUIET });
try {
  for (const [name, check] of Object.entries(checks)) {
    const page = await browser.newPage({ viewport: { width: 1120, height: 900 } });
    page.setDefaultTimeout(90_000);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on(
      "request",
      (request) =>
        new URL(request.url()).origin === new URL(address).origin ||
        request.url().startsWith("data:") ||
        faults.push(request.url()),
    );
    await page.goto(address);
    await finished(page);
    await check(page);
    assert.deepEqual(faults, [], name);
    if (screenshots)
      await page.screenshot({ path: join(screenshots, `${name.replace(/\W+/g, "-")}.png`), fullPage: true });
    await page.close();
    console.log(`ok: ${name}`);
  }
} finally {
  await browser.close();
  await server.close();
}
