import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{A as m,o as a,p as b,q as c,r as d,s as e,t as f,u as g,v as h,w as i,x as j,y as k,z as l}from"./chunk-2HGIMWZ4.js";import"./chunk-HODFFJ7H.js";import"./chunk-Q67F3HBE.js";import"./chunk-XHOOJVGZ.js";
import"./chunk-HLFL7QIG.js";import"./chunk-IDBRH5HN.js";import"./chunk-BO53PYIJ.js";import"./chunk-LP5ISJII.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-GYDXMTXK.js";import"./chunk-YQETY654.js";import"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";export{j as allSessionIds,g as closeRound,h as closedRounds,m as contextOf,d as createSession,c as hasEnded,e as loadSession,i as openSessionIds,a as proposalSchema,k as publishSession,l as readSession,
f as saveSession,b as stateName};
