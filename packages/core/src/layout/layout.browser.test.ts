import { expect } from 'chai';
import { autoLayout } from './index.js';

describe('autoLayout in a browser', () => {
  const boxes = ['a', 'b'].map((id) => ({ id, x: 0, y: 0, width: 100, height: 60 }));
  const graph = { boxes, edges: [{ src: { box: 'a' }, dst: { box: 'b' } }] };
  const RealWorker = Worker;
  let log: string[];
  let onStart: () => void;

  beforeEach(() => {
    log = [];
    onStart = () => undefined;
    window.Worker = class extends RealWorker {
      constructor(url, options) {
        super(url, options);
        this.addEventListener('message', ({ data }) => data.data && log.push('answered'));
        queueMicrotask(onStart);
      }
      terminate() {
        log.push('ended');
        super.terminate();
      }
    };
  });
  afterEach(() => (window.Worker = RealWorker));

  it('runs in a worker, and ends it', async () => {
    expect((await autoLayout(graph)).get('b')!.x).to.be.above(100);
    expect(log).to.eql(['answered', 'ended']);
  });

  it('ends the worker at once when cancelled', async () => {
    const controller = new AbortController();
    onStart = () => controller.abort();
    const error = await autoLayout(graph, { signal: controller.signal }).catch((reason) => reason);
    expect(error.name).to.equal('AbortError');
    expect(log).to.eql(['ended']);
  });
});
