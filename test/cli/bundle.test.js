import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { dclkit, folderWith } from '../support/cli.js';
import { openPage, untilWaiting } from '../support/page.js';

const MARKUP = '</script><script>document.title = 1</script><!--';
const files = {
  'app/tool.prj': '(VLISP-PROJECT-LIST :NAME tool :OWN-LIST ("FIRST" "lib/second"))',
  'app/first.lsp': `(setq text "${MARKUP}") (foreach name '("third") (load name))`,
  'app/lib/second.lsp': `(defun c:go () (load_dialog "main") (strcat text more (read-line (open "data.txt" "r"))))
    (defun unused () (slide_image 0 0 1 1 "parts(nut)") (load "gone"))`,
  'app/third.lsp': Buffer.from('(setq more "Größe für Träger")', 'latin1'),
  'app/lib/MAIN.DCL': '@include "base parts.dcl"',
  'app/lib/base parts.dcl': '',
  'app/data.txt': '!',
  'app/parts.slb': '',
  'app/private.txt': '',
  'app/help/a.txt': '',
  'outside.txt': '',
};

test('packs what a project needs, and its text stays text', async () => {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = dclkit(
    ['bundle', 'app/tool.prj', '--command', 'GO', '--include', 'app/help', '-o', 'out.html'],
    { cwd },
  );
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('lib/second.lsp:2:57: warning: there is no file "gone"'),
  ]);
  expect(stdout.match(/(?<=^ {2}).+/gm).sort()).toEqual([
    'data.txt',
    'first.lsp',
    'help/a.txt',
    'lib/MAIN.DCL',
    'lib/base parts.dcl',
    'lib/second.lsp',
    'parts.slb',
    'third.lsp',
    'tool.prj',
  ]);
  const page = await openPage(pathToFileURL(join(cwd, 'out.html')).href);
  await untilWaiting(page, null);
  expect(await page.$eval('dcl-app', ({ runtime }) => runtime.result)).toBe(`"${MARKUP}Größe für Träger!"`);
  expect(await page.title()).toBe('GO');
});

test.each([
  ['PIPEE', 'p.lsp: warning: no file defines the command "PIPEE"; did you mean "PIPE"?\n'],
  ['pipe', ''],
  ['P2', ''],
  ['ADDED', ''],
  ['LINE', ''],
  ['(c:pipe)', ''],
])('--command %s warns %j', (command, stderr) => {
  const cwd = folderWith({
    'p.lsp': `(load "more") (setq c:p2 c:pipe) (vlax-add-cmd "added" 'c:pipe)`,
    'more.lsp': '(defun c:pipe () (princ))',
  });
  expect(dclkit(['bundle', 'p.lsp', '--command', command, '-o', 'a.html'], { cwd })).toMatchObject({
    status: 0,
    stderr,
  });
});

test.each([
  [['app/first.lsp'], 2, '-o'],
  [['app/first.lsp', '-o', 'app/first.lsp'], 2, '.html'],
  [['app/gone.lsp', '-o', 'a.html'], 1, 'there is no file app/gone.lsp'],
  [['app/first.lsp', '-o', 'a.html', '--include', 'outside.txt'], 1, '--root'],
])('refuses %j', (args, status, words) => {
  expect(dclkit(['bundle', ...args], { cwd: folderWith(files) })).toMatchObject({
    status,
    stderr: expect.stringContaining(words),
  });
});
