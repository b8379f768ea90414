// The exporter, with an engine that has Python.

import '../../src/engine';

export { exportScenario } from '../../src/scenario/export';
