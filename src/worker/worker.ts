import { expose } from 'comlink';
import { EngineApi } from './api';

expose(new EngineApi());
