/* The forms that a vendor's start-up comes in. */
#include "drafts.h"
#include "start_up.h"

/* The bytes as "ae 81 (ff)", with data in brackets; or the message. */
static const char *bytes_in(const char *text)
{
    gfx_panel_t panel = *gfx_panel_find("ssd1306-128x64");
    panel.height = 33;
    start_up_t start_up;
    gfx_error_t error;
    const gfx_status_t status =
        start_up_parse(&start_up, (const uint8_t *)text, strlen(text), "a", &panel, &error);
    const char *found = status == GFX_OK ? "" : format_text("%s", error.message);
    for (size_t i = 0; status == GFX_OK && i < start_up.list->count; i++) {
        found = format_text(start_up.list->bytes[i].is_data ? "%s%s(%02x)" : "%s%s%02x", found,
                            i ? " " : "", start_up.list->bytes[i].value);
    }
    if (status == GFX_OK && *start_up.list->skipped) {
        found = format_text("%s;%s", found, start_up.list->skipped);
    }
    start_up_free(&start_up);
    return found;
}

Test(start_up, each_way_of_writing_gives_the_same_bytes)
{
    static const char *const texts[] = {
        "AE 81 20",
        "ae,81,20 # off, and the contrast\n",
        "0AEH 81H, 20h",
        "AE8120",
        "\\xAE\\x81\\x20",
        "\xEF\xBB\xBF"
        "0xAE，0x81，\r\n32",
        "{0XAE 0x81 0b100000};",
        "static const uint8_t init_cmds[3] PROGMEM = {0xAE, /* 0xAF, */ 0x81, 040};",
        "write_com(0xAE); delay(200); write_com(0x81); write_com(0x20); // "
        "\xB6\xD4\xB1\xC8\xB6\xC8",
        "transfer_command(0xae)\nLCD_WriteCmd ( 0x81 , 0x20u )",
        "OLED_WR_Byte(0xAE, OLED_CMD); OLED_WR_Byte(0x81, 0); lcd_write(COMMAND, 0x20);",
        "ssd1306_cmd(dev, 0xAE); ssd1306_cmd(&lcd, 0x81, (uint8_t)(1 << 4) * 2);",
        "U8X8_C(0x0ae), U8X8_DLY(10), U8X8_CA(0x081, 0x020),",
        "#define OFF (0xAF & ~1)\nenum { VOLUME = 0x80 | 1 };\nuchar level = 2 + 3 * 10;\n"
        "void init(void) { Write_Instruction(OFF); write_i(VOLUME); comm_out(level); return 0; }",
        "void write_com(uchar c);\nvoid write_com(uchar c) { CS = 0; spi_send(c); }\n"
        "void lcd_init() { RST = 0; P1 |= 0x04; write_com(0xAE); write_com(0x81, 0x20); }",
        "#define WIDE 1\n#if WIDE == 0\ncmd(1);\n#if 1\ncmd(2);\n#else\ncmd(3);\n#endif\n"
        "#elif defined(WIDE)\ncmd(0xAE);\n#ifdef NARROW\ncmd(4);\n#else\ncmd(0x81);\n#endif\n"
        "#else\ncmd(5);\n#endif\ncmd(0x20);",
        "I2C_Start(); I2C_out(Slave); I2C_out(Comsend); I2C_out(0xAE); I2C_out(0x81);\n"
        "I2C_Start(); I2C_out(0x7E); I2C_out(0x80); I2C_out(0x20); I2C_out(0x00);",
        "Wire.beginTransmission(0x3C); Wire.write(0); Wire.write(0xAE); Wire.write(0x81);\n"
        "Wire.write(0x20);",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        cr_expect_str_eq(bytes_in(texts[i]), "ae 81 20", "%s\n%s", texts[i], bytes_in(texts[i]));
    }
}

Test(start_up, tables_loops_and_the_vendors_own_functions_are_followed)
{
    static const char *const texts[] = {
        "const uchar code t[] = {0xAE, 0x81, 32}; for (i = 0; i < sizeof(t); ++i) write_com(t[i]);",
        "uint8_t t[] PROGMEM = {0xAE, 0x81, 32}; int n = sizeof t / sizeof(t[0]), i = 0;\n"
        "while (n--) cmd(pgm_read_byte(&t[i++]));",
        "u8 t[2][2] = {{0, 0xAE}, {0x81, 32}}; i = 1; do { cmd(t[i / 2][i % 2]); i += 1; }\n"
        "while (i <= 3);",
        "for (i = 0; i < 9; i++) { if (i == 1) continue; else if (i > 3) break;\n"
        "cmd(i ? i == 2 ? 0x81 : 32 : 0xAE); }",
        "void Set_Command_Lock(uchar d) { write_com(0x81); write_com(d); }\n"
        "void Set_On(uchar d) { switch (d) { case 1: cmd(0xAF); break; default: cmd(0xAE); } }\n"
        "void show(uchar *p) { write_com(*p); }\n"
        "void lcd_init(void) { Set_On(0); Set_Command_Lock(0x20); }\n"
        "void lcd_deinit(void) { Set_On(1); }\n"
        "void main(void) { lcd_init(); while (1) { show(logo); } }",
        "static void init_power(void) { uchar i; for (i = 0; i < 1; i++) cmd(0x81); }\n"
        "int Oled::init(int pin) { uchar i = 32; this->cmd(0xAE); init_power(); return cmd(i); }",
        "#define VOLUME(x) do { cmd(0x81); cmd(x); } while (0)\ncmd(0xAE); VOLUME(LCD_HEIGHT - 1);",
        "void play(const u8 t[], int n) { for (int i = 0; i < n; i++) cmd(t[i]); }\n"
        "u8 logo[] = {1, 2}; u8 a[] = {0xAE, 0x81, 32, 7}; void setup() { play(a, 3); }",
        "u8 sleep_seq[] = {U8X8_C(0xA5)}; u8 init_seq[] = {U8X8_C(0xAE), U8X8_CA(0x81, 32)};",
        "u8 a[] = {0xAE, 0x81}; HAL_I2C_Mem_Write(&hi2c1, 0x78, 0, 1, (u8 *)a, 2, 100);\n"
        "I2C_WriteByte(0x00, (uint8_t)~0xDF);",
        "if (cmd(0xAE) != OK) return; cmd(0x81); if (!ready) return; cmd(32); return; cmd(1);",
        "self.write_cmd(0xAE)  # off\nself.write_cmd(0x81)\nself.write_cmd(0x20)\n",
    };
    for (size_t i = 0; i < COUNT(texts); i++) {
        cr_expect_str_eq(bytes_in(texts[i]), "ae 81 20", "%s\n%s", texts[i], bytes_in(texts[i]));
    }
}

Test(start_up, data_and_what_is_skipped_are_told_apart)
{
    static const char *const cases[][2] = {
        {"write_cmd(0); write_data(1); W_Dat(2); wr(3, 1); send(DATA, 0); write(0, CMD);",
         "00 (01) (02) (03) (00) 00"},
        {"digitalWrite(RST, 0);\nCHECK(cmd(0xAE), 5);\nclear(0xFF); clear(0);",
         "ae; digitalWrite (line 1), CHECK (line 2), clear (line 3)"},
        {"cmd(1);\nfor (i = 0; i < PAGES; i++) { cmd(0xB0 + i); }\nif (a) fail(2); cmd(4);",
         "01 04; for (line 2), if (line 3)"},
        {"for (i = 0; i < 2; i++) { cmd(0xB0 + i); OLED_WR_Byte(GRAM[i][0], OLED_DATA); }",
         "b0 (00) b1 (00); GRAM (line 1)"},
        {"uint8_t a[] = {0xAE}, b[] = {1, 2};\nwrite_commands(a, sizeof a); spi_send(b, 2, DATA);",
         "ae (01) (02)"},
        {"SPI_Cmd(SPI1, ENABLE); Set_Command_Lock(0x12); i2c_write(0x3C, 0x40, 0xAE);",
         "(ae); SPI_Cmd (line 1), Set_Command_Lock (line 1)"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_expect_str_eq(bytes_in(cases[i][0]), cases[i][1]);
    }
}

Test(start_up, a_stray_nul_is_named)
{
    static const char text[] = "write_com(0xAE);\nwrite_com(0x81);\0write_com(0x20);\n";
    start_up_t start_up;
    gfx_error_t error;
    cr_expect_neq(start_up_parse(&start_up, (const uint8_t *)text, sizeof text - 1, "a",
                                 gfx_panel_at(0), &error),
                  GFX_OK);
    EXPECT_IN(error.message, "a:2: a NUL byte");
}

Test(start_up, nothing_is_guessed)
{
    static const char *const cases[][2] = {
        {"", "a: found no trace"},
        {"lcd(0xAE);", "skipped lcd (line 1)"},
        {"AE\n174", "a:2: expected a byte in hex (00 to FF), found '174'"},
        {"0000: AE 81", "a:1: expected a byte in hex"},
        {"0xAE 81 D5", "a:1: cannot work out the byte at 'D5'"},
        {"cmd(0x81);\n\ncmd(contrast);", "a:3: cannot work out the byte at 'contrast'"},
        {"v = 1; if (a) v += 2; cmd(v);", "at 'v'"},
        {"cmd(0x8D); if (vcc == 1) cmd(0x10); else cmd(0x14);", "depends on 'vcc'"},
        {"uchar t[] = {1, 2}; cmd(t[2]);", "at 't'"},
        {"uchar t[] = {1, 2}; t[0] = 3; cmd(t[0]);", "at 't'"},
        {"for cmd in (0xAE, 0x81):", "this 'for' is not C"},
        {"void init() { init(); }", "nested too deeply"},
        {"i = 0; while (i < 1) { i = 0; }", "runs too long"},
        {"v = 1; v = read(); cmd(v);", "at 'v'"},
        {"cmd(wide ? 1 : 2);", "at 'wide'"},
        {"cmd(0x100);", "a:1: the value at '0x100' is not a byte"},
        {"cmd(1 / 0);", "is not a byte"},
        {"cmd(0xAE;", "never closed"},
        {"spi_write(2, 3, 0xAE);", "cannot tell what spi_write() sends"},
        {"write(0, 1);", "cannot tell"},
        {"reset\ncmd 0 zz", "a:2: expected a byte in hex"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        EXPECT_IN(bytes_in(cases[i][0]), cases[i][1]);
    }
}
