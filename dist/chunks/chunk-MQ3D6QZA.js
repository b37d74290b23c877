import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{readdir as a,readFile as c,stat as f}from"node:fs/promises";import{posix as l,resolve as t}from"node:path";function u(r){let s=e=>f(t(r,e)).catch(i=>{if(!(i.code==="ENOENT"||i.code==="ENOTDIR"))
throw i}),o=async e=>{let i=e.map(async n=>(await s(n))?.isFile()?[{path:n,bytes:await c(t(r,n))}]:[]);return(await Promise.all(i)).flat()};return{files:o,async configFolder(e){return(await s(e))?.isDirectory()?
o((await a(t(r,e))).sort().map(i=>l.join(e,i))):o([e])}}}export{u as a};
