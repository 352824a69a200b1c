### Serbian, in Latin letters. It is generated from sr.ftl: correct that file.
