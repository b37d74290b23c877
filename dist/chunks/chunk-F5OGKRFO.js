import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as p,d as B}from"./chunk-NFCA2BTH.js";var u=p((w,o)=>{var i=process||{},l=i.argv||[],e=i.env||{},d=!(e.NO_COLOR||l.includes("--no-color"))&&(!!e.FORCE_COLOR||l.includes("--color")||i.platform==="win32"||(i.stdout||{}).isTTY&&e.TERM!=="dum\
b"||!!e.CI),f=(m,b,n=m)=>r=>{let t=""+r,x=t.indexOf(b,m.length);return~x?m+C(t,b,n,x)+b:m+t+b},C=(m,b,n,r)=>{let t="",x=0;do t+=m.substring(x,r)+n,x=r+b.length,r=m.indexOf(b,x);while(~r);return t+m.substring(
x)},s=(m=d)=>{let b=m?f:()=>String;return{isColorSupported:m,reset:b("\x1B[0m","\x1B[0m"),bold:b("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:b("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),italic:b("\x1B[3m",
"\x1B[23m"),underline:b("\x1B[4m","\x1B[24m"),inverse:b("\x1B[7m","\x1B[27m"),hidden:b("\x1B[8m","\x1B[28m"),strikethrough:b("\x1B[9m","\x1B[29m"),black:b("\x1B[30m","\x1B[39m"),red:b("\x1B[31m","\x1B[39\
m"),green:b("\x1B[32m","\x1B[39m"),yellow:b("\x1B[33m","\x1B[39m"),blue:b("\x1B[34m","\x1B[39m"),magenta:b("\x1B[35m","\x1B[39m"),cyan:b("\x1B[36m","\x1B[39m"),white:b("\x1B[37m","\x1B[39m"),gray:b("\x1B\
[90m","\x1B[39m"),bgBlack:b("\x1B[40m","\x1B[49m"),bgRed:b("\x1B[41m","\x1B[49m"),bgGreen:b("\x1B[42m","\x1B[49m"),bgYellow:b("\x1B[43m","\x1B[49m"),bgBlue:b("\x1B[44m","\x1B[49m"),bgMagenta:b("\x1B[45m",
"\x1B[49m"),bgCyan:b("\x1B[46m","\x1B[49m"),bgWhite:b("\x1B[47m","\x1B[49m"),blackBright:b("\x1B[90m","\x1B[39m"),redBright:b("\x1B[91m","\x1B[39m"),greenBright:b("\x1B[92m","\x1B[39m"),yellowBright:b(
"\x1B[93m","\x1B[39m"),blueBright:b("\x1B[94m","\x1B[39m"),magentaBright:b("\x1B[95m","\x1B[39m"),cyanBright:b("\x1B[96m","\x1B[39m"),whiteBright:b("\x1B[97m","\x1B[39m"),bgBlackBright:b("\x1B[100m","\
\x1B[49m"),bgRedBright:b("\x1B[101m","\x1B[49m"),bgGreenBright:b("\x1B[102m","\x1B[49m"),bgYellowBright:b("\x1B[103m","\x1B[49m"),bgBlueBright:b("\x1B[104m","\x1B[49m"),bgMagentaBright:b("\x1B[105m","\
\x1B[49m"),bgCyanBright:b("\x1B[106m","\x1B[49m"),bgWhiteBright:b("\x1B[107m","\x1B[49m")}};o.exports=s();o.exports.createColors=s});var c=B(u(),1),{env:a,stdout:h,stderr:g}=process,v=c.default.createColors(!a.NO_COLOR&&h.isTTY===!0&&a.TERM!=="dumb");function O(...m){h.write(`${m.join(`
`)}
`)}function y(m){O(JSON.stringify(m,null,2))}function R(m){g.isTTY&&g.write(`\r\x1B[K${m.slice(0,g.columns-1)}`)}function T(...m){return`
Examples:
${m.map(b=>`  ${b}`).join(`
`)}`}function $(m){return/^\d+$/.test(m)?`#${m}`:m.replace(/([0-9a-f]{7})[0-9a-f]{33,}/,"$1")}export{v as a,O as b,y as c,R as d,T as e,$ as f};
