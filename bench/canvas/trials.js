// One trial is one fresh page. Times are CPU milliseconds of its main thread.
import { mkdirSync, writeFileSync } from 'node:fs';
import { VIEW } from './site.js';

const FRAMES = 20;
const WARM_UP_FRAMES = 3;
/** A slow library gets fewer frames, so that it is measured rather than cut off. */
const GESTURE_MILLISECONDS = 2500;
const OUTPUT = '.cache/bench';

export class Trial {
  /** What has been measured so far, which stands even if the trial is cut off. */
  results = {};

  constructor(name, { profile, screenshots }) {
    Object.assign(this, { name, profile, screenshots });
    if (profile || screenshots) mkdirSync(OUTPUT, { recursive: true });
  }

  async open(context, url, size) {
    this.page = await context.newPage();
    this.page.on('pageerror', (error) => console.error(`${this.name}: ${error.message}`));
    await this.page.setViewport(VIEW);
    await this.page.goto(url);
    this.session = await this.page.createCDPSession();
    await this.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await this.call('load', `${size}.json`);
  }

  async routing() {
    this.results.route = await this.time('route', () => this.call('route'));
    this.results.crossing = await this.call('countCrossings');
  }

  async canvas({ nodes }, fits) {
    const { results } = this;
    const right = nodes.reduce((most, { x, width }) => Math.max(most, x + width), 0);
    const bottom = nodes.reduce((most, { y, height }) => Math.max(most, y + height), 0);
    const zoom = fits ? Math.min(VIEW.width / (right + 300), VIEW.height / (bottom + 300)) : 1;
    results.build = await this.time('build', () => this.call('build'));
    await this.session.send('HeapProfiler.collectGarbage');

    const start = { cpu: await this.cpu(), wall: performance.now() };
    results.view = await this.time('view', () => this.call('show', zoom));
    await this.time('settle', () => this.call('settle'));
    results.settle = (await this.cpu()) - start.cpu;
    results.settleWall = performance.now() - start.wall;
    await this.screenshot('view');
    if (fits && nodes.length > 2000) return;

    // The same place in the view whatever the size of the scene, and clear of the view's edges.
    const offset = fits ? 15 : 2;
    const { id } = nodes[(Math.ceil(Math.sqrt(nodes.length)) + 1) * offset];
    results.drag = await this.gesture('drag', id, 'left', { x: 9, y: 5 });
    results.pan = await this.gesture('pan', id, 'middle', { x: -12, y: -7 });
  }

  /** Real mouse input, one move to a frame. Fails unless the box ends up where the pointer took it. */
  async gesture(name, id, button, step) {
    const { mouse } = this.page;
    const from = await this.call('centerOf', id);
    let frames = 0;
    const advance = async () => {
      frames++;
      await mouse.move(from.x + step.x * frames, from.y + step.y * frames);
      await this.call('painted');
    };
    await mouse.move(from.x, from.y);
    await mouse.down({ button });
    while (frames < WARM_UP_FRAMES) await advance();
    const deadline = performance.now() + GESTURE_MILLISECONDS;
    const time = await this.time(name, async () => {
      do await advance();
      while (
        frames < WARM_UP_FRAMES + FRAMES &&
        (frames < 2 * WARM_UP_FRAMES || performance.now() < deadline)
      );
    });
    await this.screenshot(name);
    await mouse.up({ button });
    await this.call('settle');
    const to = await this.call('centerOf', id);
    // Thresholds and snapping swallow up to two steps.
    if (Math.abs((to.x - from.x) / step.x - frames) > 2.5)
      throw new Error(`The ${name} did not move the box.`);
    return time / (frames - WARM_UP_FRAMES);
  }

  call(method, argument) {
    return this.page.evaluate((method, argument) => globalThis.bench[method](argument), method, argument);
  }

  async cpu() {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  }

  async time(step, work) {
    if (this.profile) {
      await this.session.send('Profiler.enable');
      await this.session.send('Profiler.start');
    }
    const start = await this.cpu();
    await work();
    const time = (await this.cpu()) - start;
    if (this.profile) {
      const { profile } = await this.session.send('Profiler.stop');
      writeFileSync(`${OUTPUT}/${this.name}-${step}.cpuprofile`, JSON.stringify(profile));
    }
    return time;
  }

  async screenshot(step) {
    if (this.screenshots) await this.page.screenshot({ path: `${OUTPUT}/${this.name}-${step}.png` });
  }
}
