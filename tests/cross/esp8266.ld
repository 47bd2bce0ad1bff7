/* The ESP8266's memory as its Arduino core uses it: code runs from flash, but .rodata is RAM. */
MEMORY {
    ram (rw) : ORIGIN = 0x3FFE8000, LENGTH = 80K
    flash (rx) : ORIGIN = 0x40200000, LENGTH = 1M
}
ENTRY(main)
SECTIONS {
    .flash : { *(.irom.text .irom.text.*) *(.literal .text .literal.* .text.*) } >flash
    .data : { *(.data .data.* .rodata .rodata.*) } >ram
    .bss : { *(.bss .bss.* COMMON) } >ram
}

/* The compiler's runtime leaves these to the chip's ROM. Nothing is run, so any address there does. */
rom = 0x40000000;
PROVIDE(__divsi3 = rom);
PROVIDE(__udivsi3 = rom);
PROVIDE(__umodsi3 = rom);
PROVIDE(__muldi3 = rom);
PROVIDE(__umulsidi3 = rom);
PROVIDE(__divdi3 = rom);
PROVIDE(__udivdi3 = rom);
PROVIDE(__umoddi3 = rom);
