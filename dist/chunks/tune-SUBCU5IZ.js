import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import"./chunk-2BSP2A4S.js";import{b as i}from"./chunk-NSLT3MXY.js";import"./chunk-NFCA2BTH.js";i({jitless:!0});
