/* QEMU's mps2-an385. Fonts and GBK tables get their own section, so that sizes can leave them out. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 4M
}
ENTRY(board_reset)

SECTIONS
{
    .vectors : { KEEP(*(.vectors)) } > FLASH
    .fonts   : { *libgfx_font_*.a:*(.rodata*) *libgfx_table_*.a:*(.rodata*) } > FLASH
    .text    : { *(.text* .rodata*) } > FLASH
    .data    : { *(.data*) } > RAM
    .bss     : { *(.bss* COMMON) } > RAM
    /DISCARD/ : { *(.ARM.exidx*) }
    board_stack_top = ORIGIN(RAM) + LENGTH(RAM);
    board_systick = 0xE000E010;
}
