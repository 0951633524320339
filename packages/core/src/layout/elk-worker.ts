// Loaded in a worker, ELK answers that worker's messages by itself.
import 'elkjs/lib/elk-worker.min.js';
