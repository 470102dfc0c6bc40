// Takes a talk through the pages of the example `api` in Chromium: it is created, edited, and found whole after a restart.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "talks-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

async function start() {
  const child = spawn(process.argv[2], ["0", join(folder, "talks.db")], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const nextLine = async () => (await lines.next()).value;
  const [address] = /http:\/\/127\.0\.0\.1:[0-9]+/.exec(await nextLine());
  const stop = () => Promise.all([once(child, "exit"), child.kill()]);
  return { address, nextLine, stop };
}

let service = await start();
const offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
const browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args: [offline, "--no-proxy-server"] });
const page = await browser.newPage({ locale: "de-AT" });

/** The HTML of each page that was shown. */
const seen = [];
const click = async (selector) => {
  await Promise.all([page.waitForEvent("load"), page.click(selector)]);
  seen.push(await page.content());
};
const save = () => click("[type=submit]");
const errors = () => page.$$eval("strong:not(:empty)", (all) => all.map((error) => `${error.id} ${error.lang}: ${error.textContent}`));
const speaker = (index, key) => page.locator(`[name="speakers[${index}].${key}"]`);
const post = (path, body) => fetch(service.address + path, { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
const stored = async () => (await fetch(`${service.address}/talks/2`)).json();
const confirm = async (code) => (await post("/talks/2/confirmations", { code })).status;

/** The code of each speaker, by id. The service prints it once. */
const codes = {};
async function readInvitation() {
  const [, id, code] = /^speaker ([0-9]+) of talk 2 is invited with the code (.+)$/.exec(await service.nextLine());
  codes[id] = code;
}

const slides = { name: 'Fölien "1".pdf', mimeType: "application/pdf", buffer: Buffer.from([0x25, 0x50, 0, 0xff, 13, 10]) };
const typed = {
  slug: "nulls",
  title: `"><script>document.title = "broken"</script>'); DROP TABLE talks; --`,
  summary: "\nZwei Zeilen &amp; größer\n</textarea><b>fett</b>",
  minutes: "drei",
  room: "Aula",
  starts_at: "2027-03-01T09:30",
};

// A form with faults comes back as it was typed.
assert.equal((await post("/talks", { slug: "nulls", title: "First" })).status, 201);
await page.goto(service.address);
await click("text=Propose a talk");
for (const [name, text] of Object.entries(typed)) await page.fill(`#${name}`, text);
await page.check("#recorded");
await page.selectOption("#tracks", ["web", "data", "tools"]);
await page.setInputFiles("#slides", { ...slides, mimeType: "image/png" });
await speaker(0, "name").fill("Ada");
await speaker(0, "company").fill("Engines");
await save();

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

// Without them the talk is created, and its speakers are numbered.
await page.fill("#slug", "forms");
await page.fill("#minutes", "");
await page.selectOption("#tracks", ["web", "tools"]);
await page.setInputFiles("#slides", slides);
await speaker(1, "name").fill("Bo");
await save();

const created = {
  ...typed,
  id: 2,
  slug: "forms",
  minutes: 30,
  recorded: true,
  tracks: ["web", "tools"],
  starts_at: "2027-03-01T09:30:00",
  slides: { file_name: slides.name, media_type: slides.mimeType, content: slides.buffer.toString("base64") },
  speakers: [
    { id: 1, name: "Ada", company: "Engines", confirmed: false },
    { id: 2, name: "Bo", confirmed: false },
  ],
};
assert.deepEqual(await stored(), created);
assert.deepEqual(await page.locator("td a").allTextContents(), ["First", typed.title]);
await readInvitation();
await readInvitation();

// An edit form that is saved as it came changes nothing.
await click('[href="/edit/2"]');
await save();
assert.deepEqual(await stored(), created);

// Fields are cleared, and one speaker leaves, one is renamed and one joins. The first try fails.
await click('[href="/edit/2"]');
await page.fill("#summary", "");
await page.fill("#room", "");
await page.uncheck("#recorded");
await page.locator("text=Remove").first().click();
await speaker(1, "name").fill("B".repeat(81));
await speaker(2, "company").fill("Cycles");
await save();
assert.deepEqual(await errors(), [
  "speaker-1-errors de: name: darf höchstens 80 Zeichen lang sein",
  "speaker-2-errors de: name: ist erforderlich",
]);
await speaker(1, "name").fill("Bob");
await speaker(2, "name").fill("Cy");
await save();

const { summary: _, ...edited } = {
  ...created,
  room: null,
  recorded: false,
  speakers: [
    { id: 2, name: "Bob", confirmed: false },
    { id: 3, name: "Cy", company: "Cycles", confirmed: false },
  ],
};
assert.deepEqual(await stored(), edited);
await readInvitation();

// After a restart all is there, and each code still belongs to its speaker.
await service.stop();
service = await start();
assert.deepEqual(await stored(), edited);
assert.deepEqual([await confirm(codes[1]), await confirm(codes[2])], [404, 200]);
await page.goto(service.address);
assert.deepEqual(await page.locator("td div").allTextContents(), ["Bob confirmed", "Cy invited"]);

// The form shows it so, and no id is given twice.
await click('[href="/edit/2"]');
assert.deepEqual([await page.inputValue("#title"), await page.inputValue("#summary")], [typed.title, ""]);
await page.locator("text=Remove").nth(1).click();
await speaker(2, "name").fill("Di");
await save();
await readInvitation();
assert.deepEqual((await stored()).speakers, [
  { id: 2, name: "Bob", confirmed: true },
  { id: 4, name: "Di", confirmed: false },
]);

assert.equal(new Set(Object.values(codes)).size, 4);
for (const code of Object.values(codes)) assert.ok(!seen.some((html) => html.includes(code)), "a page shows a code");

console.log("Chromium has created and edited a talk, and found it whole after a restart");
await browser.close();
process.exit();
