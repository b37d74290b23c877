import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as o}from"./chunk-VVYQKMK3.js";import{execFile as f}from"node:child_process";var u=1<<29;function d(i){return new Promise((e,t)=>{f("git",i,{encoding:"buffer",maxBuffer:u},(n,s)=>{n?.code==="ENOENT"?t(new o("git was not found. Install it, or add it to PATH.")):n&&typeof n.code!=
"number"?t(n):e(n?void 0:s)})})}async function r(...i){return(await d(i))?.toString().trim()}function g(i){return r("rev-parse","--verify","--quiet","--end-of-options",`${i}^{commit}`)}async function p(){
let i=await r("rev-parse","--path-format=absolute","--show-toplevel","--git-common-dir"),[e,t]=i?.split(`
`)??[];if(!e||!t)throw new o("This is not a git repository. Run dial inside one.");return{root:e,gitDir:t}}export{d as a,r as b,g as c,p as d};
