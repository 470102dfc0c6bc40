// Fills in the form of the example `api` in Chromium: once with faults, and then without.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";

const server = spawn(process.argv[2], ["0"], { stdio: ["ignore", "pipe", "inherit"] });
process.on("exit", () => server.kill());
const [address] = /http:\/\/127\.0\.0\.1:[0-9]+/.exec(await once(server.stdout, "data"));
const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args: [offline, "--no-proxy-server"] });
const page = await browser.newPage({ locale: "de-AT" });

const send = async () => {
  await Promise.all([page.waitForEvent("load"), page.click("button")]);
};
const errors = () => page.$$eval("strong:not(:empty)", (all) => all.map((error) => `${error.id} ${error.lang}: ${error.textContent}`));
const slides = { name: 'Fölien "1".pdf', mimeType: "application/pdf", buffer: Buffer.from([0x25, 0x50, 0, 0xff, 13, 10]) };
const typed = {
  slug: "nulls",
  title: `"><script>document.title = "broken"</script>'); DROP TABLE talks; --`,
  summary: "\nZwei Zeilen &amp; größer\n</textarea><b>fett</b>",
  minutes: "drei",
  starts_at: "2027-03-01T09:30",
};

const first = await fetch(`${address}/talks`, { method: "POST", headers: { "content-type": "application/json" }, body: '{"slug": "nulls", "title": "First"}' });
assert.equal(first.status, 201);

await page.goto(address);
for (const [name, text] of Object.entries(typed)) await page.fill(`#${name}`, text);
await page.check("#recorded");
await page.selectOption("#tracks", ["web", "data", "tools"]);
await page.setInputFiles("#slides", { ...slides, mimeType: "image/png" });
await send();

assert.deepEqual(await errors(), [
  "slug-errors de: ist schon vergeben",
  "minutes-errors de: kann nicht als eine ganze Zahl gelesen werden",
  "tracks-errors de: darf höchstens 2 Elemente enthalten",
  "slides-errors de: muss eine Datei eines dieser Typen sein: application/pdf",
]);
for (const [name, text] of Object.entries(typed)) assert.equal(await page.inputValue(`#${name}`), text);
assert.equal(await page.isChecked("#recorded"), true);
assert.equal(await page.locator("#tracks option:checked").count(), 3);
assert.deepEqual([await page.title(), await page.locator("script, b").count()], ["Propose a talk", 0]);

await page.fill("#slug", "forms");
await page.fill("#minutes", "");
await page.selectOption("#tracks", ["web", "tools"]);
await page.setInputFiles("#slides", slides);
await send();

assert.equal(page.url(), `${address}/talks/2`);
assert.deepEqual(await (await fetch(page.url())).json(), {
  ...typed,
  id: 2,
  slug: "forms",
  minutes: 30,
  room: null,
  recorded: true,
  tracks: ["web", "tools"],
  starts_at: "2027-03-01T09:30:00",
  slides: { file_name: slides.name, media_type: slides.mimeType, content: slides.buffer.toString("base64") },
});
console.log("Chromium has filled in the form");
await browser.close();
process.exit();
