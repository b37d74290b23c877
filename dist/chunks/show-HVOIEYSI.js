import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as a,c as b}from"./chunk-RBKXR4UZ.js";import"./chunk-WZIHEOGK.js";import"./chunk-KOH4CQZ7.js";import"./chunk-QDEAMIVC.js";import"./chunk-F5OGKRFO.js";import"./chunk-DIUN4TVU.js";
import"./chunk-H4RAMRIF.js";import"./chunk-QHYL5BLW.js";import"./chunk-ZZEKQNF7.js";import"./chunk-LP5ISJII.js";import"./chunk-BO53PYIJ.js";import"./chunk-7SWCWAKC.js";
import"./chunk-4S6L5ETK.js";import"./chunk-WOBT3UHL.js";import"./chunk-IBX5IYQA.js";import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";
import"./chunk-NFCA2BTH.js";export{a as GATE_COLORS,b as show};
