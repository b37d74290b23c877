import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as i}from"./chunk-GYDXMTXK.js";import{b as t}from"./chunk-VVYQKMK3.js";async function a(o,e){try{return await e}catch(r){throw r.code!=="ERR_MODULE_NOT_FOUND"?r:new t(`This command needs the package "${o}", which is not installed. Run "npm install --omit=dev" in DIAL's f\
older.`)}}var s=4e3;async function f(o,e){if(!/^postgres(ql)?:\/\//.test(o))throw new t("DATABASE_URL must have the form postgres://USER:PASSWORD@HOST/DATABASE.");let{default:r}=await a("pg",import("pg")),n=new r.
Pool({connectionString:o,application_name:"dial",connectionTimeoutMillis:s,query_timeout:s,keepAlive:!0}).on("error",e);try{return await n.query("SELECT"),n}catch(c){await n.end();let{message:p,code:m}=c;
throw new i(`PostgreSQL did not answer (${p||m}). Check DATABASE_URL.`)}}async function g(o,e){let r=await o.connect();try{await r.query("SELECT pg_advisory_lock(hashtext('dial_start'))"),await e()}finally{
r.release(!0)}}function h(o){return`repo/${o}`}export{a,f as b,g as c,h as d};
