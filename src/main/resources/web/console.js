// Every page works without this. It keeps parts of a page live, shows times in the browser's zone, ticks rows, and lets files be dropped.
'use strict';

const POLL_MS = 2000;
const byId = id => document.getElementById(id);
const parse = html => new DOMParser().parseFromString(html, 'text/html');

function isInUse(part) {
  const selection = getSelection();
  const focused = document.activeElement;
  return part.querySelector('input:checked') !== null
      || (!selection.isCollapsed && part.contains(selection.anchorNode))
      || (part.contains(focused) && focused.matches('select, :focus-visible'));
}

// The server writes later pages in this zone. This page, written in another, is mended in place.
function useLocalTime() {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!zone || zone === document.body.dataset.zone) return;
  document.cookie = `solvency_zone=${zone}; path=/; max-age=31536000; samesite=lax`;
  const day = new Intl.DateTimeFormat(document.documentElement.lang === 'uk' ? 'uk' : 'sv');
  const clock = new Intl.DateTimeFormat('en', {hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZoneName: 'shortOffset'});
  document.querySelectorAll('time[datetime]').forEach(time => {
    const at = new Date(time.dateTime);
    time.textContent = `${day.format(at)} ${clock.format(at).replace(/\sGMT(\+0$)?/, '\u00a0UTC')}`;
  });
}

// Returns a function that tells whether updates are paused. The choice lasts as long as the tab.
function offerPausing(button) {
  const isPaused = () => sessionStorage.getItem('paused') === 'true';
  const show = () => {
    button.textContent = isPaused() ? button.dataset.resume : button.dataset.pause;
    button.classList.toggle('paused', isPaused());
  };
  button.addEventListener('click', () => {
    sessionStorage.setItem('paused', !isPaused());
    show();
  });
  button.hidden = false;
  show();
  return isPaused;
}

function keepLive(url, isPaused) {
  const shown = new Map([...document.querySelectorAll('[data-live]')].map(part => [part.id, part.innerHTML]));
  const swap = fresh => {
    const part = byId(fresh.id);
    const html = fresh.innerHTML;
    if (!part || shown.get(fresh.id) === html || isInUse(part) || isPaused()) return;
    const open = [...part.querySelectorAll('details[open][id]')].map(details => details.id);
    shown.set(fresh.id, html);
    part.replaceChildren(...fresh.childNodes);
    open.forEach(id => byId(id)?.setAttribute('open', ''));
  };
  const poll = async () => {
    if (!document.hidden && !isPaused()) {
      try {
        const reply = await fetch(url, {headers: {'X-Live-Update': '1'}, signal: AbortSignal.timeout(15000)});
        if (reply.ok) parse(await reply.text()).querySelectorAll('[data-live]').forEach(swap);
        byId('offline').hidden = reply.ok;
      } catch {
        byId('offline').hidden = false;
      }
    }
    setTimeout(poll, POLL_MS);
  };
  setTimeout(poll, POLL_MS);
}

function takeUploads(form) {
  const input = byId('files');
  const say = words => byId('outcome').replaceChildren(
      Object.assign(document.createElement('p'), {className: 'notice', textContent: words}));
  form.addEventListener('submit', event => {
    const tooLarge = [...input.files].reduce((sum, file) => sum + file.size, 0) > form.dataset.megabytes * 2 ** 20;
    if (tooLarge) event.preventDefault();
    say(tooLarge ? form.dataset.tooLarge : form.dataset.sending);
  });
  // On coming back, or this company's code would apply to the next file that has none.
  addEventListener('pageshow', ({persisted}) => {
    if (!persisted) return;
    form.reset();
    byId('outcome').replaceChildren();
  });
  // On the whole page, because a browser opens a file that is dropped beside the form.
  document.addEventListener('dragover', event => {
    event.preventDefault();
    form.classList.add('over');
  });
  document.addEventListener('dragleave', () => form.classList.remove('over'));
  document.addEventListener('drop', event => {
    event.preventDefault();
    form.classList.remove('over');
    if (event.dataTransfer.files.length === 0) return;
    input.files = event.dataTransfer.files;
    form.requestSubmit();
  });
}

function countTicks() {
  const boxes = () => [...document.querySelectorAll('[form=bulk]')];
  document.addEventListener('change', ({target}) => {
    if (target.matches('.tick-all')) boxes().forEach(box => box.checked = target.checked);
    byId('ticked').textContent = boxes().filter(box => box.checked).length;
  });
}

function offerPrinting(button) {
  button.hidden = false;
  button.addEventListener('click', () => print());
  addEventListener('beforeprint', () => document.querySelectorAll('.folds:not(.on-screen) #alerts details').forEach(each => each.open = true));
}

useLocalTime();
if (document.body.dataset.poll) keepLive(document.body.dataset.poll, offerPausing(byId('pause')));
if (byId('upload')) takeUploads(byId('upload'));
if (byId('bulk')) countTicks();
if (byId('print')) offerPrinting(byId('print'));
