#include "bench.h"

#include <stdlib.h>

#include "replay.h"

gfx_sim_t *sim;
static gfx_panel_t mounted;

__attribute__((destructor)) static void clear_bench(void)
{
    gfx_sim_close(sim);
    sim = NULL;
}

gfx_panel_t plain_panel(const char *name)
{
    const gfx_panel_t *found = gfx_panel_find(name);
    cr_assert_not_null(found, "%s", name);
    const bool is_st7522 = strcmp(gfx_panel_chip_name(found), "st7522") == 0;
    return (gfx_panel_t){.chip = found->chip,
                         .width = found->width,
                         .height = found->height,
                         .cascade = found->cascade,
                         .emissive = found->emissive,
                         .supply_mv = is_st7522 ? 5000 : 3000};
}

void power_up(const gfx_panel_t *panel)
{
    clear_bench();
    mounted = *panel;
    gfx_error_t error;
    cr_assert_eq(gfx_sim_open(&sim, panel, &error), GFX_OK, "%s", error.message);
}

void power_up_geometry(const gfx_sim_geometry_t *geometry)
{
    clear_bench();
    mounted =
        (gfx_panel_t){.width = (uint16_t)geometry->width, .height = (uint16_t)geometry->height};
    gfx_error_t error;
    cr_assert_eq(gfx_sim_open_geometry(&sim, geometry, &error), GFX_OK, "%s", error.message);
}

void power_up_plain(const char *name)
{
    const gfx_panel_t panel = plain_panel(name);
    power_up(&panel);
}

void play(const char *script)
{
    char *text = strdup(script);
    cr_assert_not_null(text);
    for (char *at = strchr(text, ';'); at; at = strchr(at, ';')) {
        *at = '\n';
    }
    const gfx_replay_listener_t nobody = {0};
    gfx_error_t error;
    const gfx_status_t status =
        gfx_sim_replay(sim, (const uint8_t *)text, strlen(text), script, &nobody, &error);
    free(text);
    cr_assert_eq(status, GFX_OK, "%s", error.message);
}

void fill_data(const char *chips, unsigned byte, int count)
{
    static char line[3 * 8192 + 16];
    int used = sprintf(line, "data %s", chips);
    for (int i = 0; i < count; i++) {
        used += sprintf(line + used, " %02x", byte);
    }
    play(line);
}

static void clear_pages(const char *chips, const char *format, int first, int count, int bytes)
{
    for (int page = first; page < first + count; page++) {
        play(format_text("cmd %s %s %02x", chips, format, page));
        fill_data(chips, 0, bytes);
    }
}

static void start_st7528(void)
{
    play("cmd 0 ab 26 81 20 56 64; wait 200000; cmd 0 2c 66; wait 200000; cmd 0 2e; wait 10000;"
         "cmd 0 2f 92 38 05");
    for (int index = 0; index < 64; index++) {
        play(format_text("cmd 0 %02x %02x", 0x80 + index, index / 4 * 4));
    }
    play("cmd 0 38 04");
    clear_pages("0", "10 00", 0xB0, (mounted.height + 7) / 8, 4 * mounted.width);
    play("cmd 0 b0 10 00 af");
}

void start(const char *name)
{
    power_up_plain(name);
    const char *chip = gfx_panel_chip_name(&mounted);
    const char *all = mounted.cascade ? "0+1" : "0";
    const unsigned duty = 0xA8U + mounted.cascade;
    if (strcmp(chip, "st7522") == 0) {
        play(format_text("cmd %s %02x; cmd 0 f8 01 20 f0 80 2d; wait 200000", all, duty));
        clear_pages(all, "10 00", 0xB0, 4, 96);
        play(format_text("cmd %s b0 10 00 af", all));
    } else if (strcmp(chip, "sed1522") == 0) {
        clear_pages(all, "00", 0xB8, 4, 80);
        play(format_text("cmd %s %02x b8 00 af", all, duty));
    } else if (strcmp(chip, "st7525") == 0) {
        clear_pages(all, "10 00", 0xB0, 8, 192);
        play("cmd 0 b0 10 00 af");
    } else if (strcmp(chip, "st7548t") == 0) {
        fill_data(all, 0, 102 * 9);
        play("cmd 0 21 0c c0 20 05 0c");
    } else if (strcmp(chip, "st7565") == 0) {
        clear_pages(all, "10 00", 0xB0, 8, 132);
        play("cmd 0 2f b0 10 00 af");
    } else if (strcmp(chip, "ssd1306") == 0) {
        clear_pages(all, "10 00", 0xB0, 8, 128);
        play("cmd 0 8d 14 b0 af");
    } else if (strncmp(chip, "ssd", 3) == 0) {
        fill_data(all, 0, strcmp(chip, "ssd1325") == 0 ? 64 * 80 : 64 * 128);
        play("cmd 0 af");
    } else {
        start_st7528();
    }
    EXPECT_MISUSE("");
}

const char *read_from(const gfx_framing_t *framing, uint8_t chips, bool a0, uint16_t length)
{
    uint8_t bytes[16];
    const gfx_bus_t bus = gfx_sim_bus(sim, framing);
    const gfx_transfer_t transfer = {
        .bytes = bytes, .length = length, .chips = chips, .a0 = a0, .address = chips};
    cr_assert_not_null(bus.read);
    cr_assert_eq(bus.read(bus.context, &transfer), GFX_OK);
    const char *text = "";
    for (size_t i = 0; i < length; i++) {
        text = format_text("%s%s%02x", text, i ? " " : "", bytes[i]);
    }
    return text;
}

gfx_status_t send_to(const gfx_bus_t *bus, uint8_t target, bool a0, const char *hex)
{
    uint8_t bytes[64];
    gfx_transfer_t transfer = {
        .bytes = bytes, .chips = target, .a0 = a0, .address = target, .word_bits = 8};
    for (char *end; *hex; hex = end) {
        bytes[transfer.length++] = (uint8_t)strtoul(hex, &end, 16);
    }
    return bus->write(bus->context, &transfer);
}

static int level_of(uint8_t gray)
{
    cr_assert_eq(gray % 17, 0);
    return mounted.emissive ? gray / 17 : 15 - gray / 17;
}

static const char *list_driven(const uint8_t *grays, int rows)
{
    const char *text = "";
    for (int i = 0; i < mounted.width * rows && strlen(text) < 400; i++) {
        if (grays[i] != (mounted.emissive ? 0 : 255)) {
            const int level = level_of(grays[i]);
            text = format_text("%s%s%d,%d%s", text, *text ? " " : "", i % mounted.width,
                               i / mounted.width, level == 15 ? "" : format_text("=%x", level));
        }
    }
    return text;
}

const char *driven_dots(void)
{
    return list_driven(gfx_sim_glass(sim), mounted.height);
}

const char *driven_icons(void)
{
    return list_driven(gfx_sim_icons(sim), 1);
}

int count_driven(void)
{
    const uint8_t *glass = gfx_sim_glass(sim);
    int count = 0;
    for (int i = 0; i < mounted.width * mounted.height; i++) {
        count += glass[i] != (mounted.emissive ? 0 : 255);
    }
    return count;
}

const char *take_misuse(void)
{
    const char *text = "";
    for (size_t i = 0; gfx_sim_misuse(sim, i); i++) {
        text = format_text("%s%s%s", text, i ? "\n" : "", gfx_sim_misuse(sim, i));
    }
    gfx_sim_clear_misuse(sim);
    return text;
}

void expect_settings(const char *lines)
{
    const char *settings = format_text("\n%s", gfx_sim_settings(sim));
    for (const char *at = lines; *at;) {
        const int length = (int)strcspn(at, ";");
        cr_expect(strstr(settings, format_text("\n%.*s\n", length, at)), "no '%.*s' in%s", length,
                  at, settings);
        at += length + strspn(at + length, "; ");
    }
}

void expect_text(const char *actual, const char *expected, const char *file, int line)
{
    cr_expect(strcmp(actual, expected) == 0, "%s:%d: got\n%s\ninstead of\n%s", file, line, actual,
              expected);
}
