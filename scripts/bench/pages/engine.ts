import * as workloads from '../workloads';

declare global {
  var engine: typeof workloads;
}

globalThis.engine = workloads;
