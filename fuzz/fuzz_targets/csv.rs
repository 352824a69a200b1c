#![no_main]

formwork_fuzz::fuzz!(CSV);
