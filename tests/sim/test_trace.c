#include <unistd.h>

#include "bench.h"
#include "gfx/display.h"
#include "gfx/draw.h"
#include "gfx/trace.h"
#include "replay.h"

static void describe(void *context, const trace_event_t *event)
{
    const char **text = context;
    const gfx_transfer_t *transfer = &event->transfer;
    *text = format_text("%s%zu:%s", *text, event->line, gfx_trace_keywords[event->kind]);
    if (event->kind == EVENT_WAIT) {
        *text = format_text("%s(%u)", *text, event->microseconds);
    } else if (transfer->length) {
        *text = format_text("%s(%x,%u,%02x)", *text,
                            transfer->address ? transfer->address : transfer->chips,
                            transfer->length, transfer->bytes[transfer->length - 1]);
    }
    *text = format_text("%s ", *text);
}

static const char *parse(const void *bytes, size_t size)
{
    const char *text = "";
    gfx_error_t error;
    const gfx_status_t status = gfx_trace_parse(bytes, size, "t", describe, &text, &error);
    return status == GFX_OK ? text : format_text("%s", error.message);
}

static const char *parse_text(const char *text)
{
    return parse(text, strlen(text));
}

Test(trace, is_read_as_people_save_it)
{
    static const char *const forms[] = {
        "# gfx-trace 1\nreset\nwait 10\ncmd 0+1 b2 af\ni2c 3f 40 0f\n",
        "\xEF\xBB\xBF# 温度\r\nreset\r\nwait 010\r\ncmd 0+1 B2 AF\r\ni2c 3F 40 F\r\n\x1A",
        ("\rRESET\r\tWait\t10 \rcmd  0+1\xC2\xA0"
         "b2 af# on\r i2c 3f 40 0f"),
    };
    const char *expected = "2:reset 3:wait(10) 4:cmd(3,2,af) 5:i2c(3f,2,0f) ";
    for (size_t i = 0; i < COUNT(forms); i++) {
        EXPECT_TEXT(parse_text(forms[i]), expected);
    }
    const char *text = "#\r\nreset\r\nwait 10\r\ncmd 0+1 b2 af\r\ni2c 3f 40 0f\r\n";
    for (size_t big = 0; big < 2; big++) {
        uint8_t utf16[200] = {big ? 0xFE : 0xFF, big ? 0xFF : 0xFE};
        for (size_t i = 0; text[i]; i++) {
            utf16[2 + 2 * i + big] = (uint8_t)text[i];
        }
        EXPECT_TEXT(parse(utf16, 2 + 2 * strlen(text)), expected);
        EXPECT_TEXT(parse(utf16 + 2, 2 * strlen(text)), expected);
    }
}

Test(trace, a_fault_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {"", "t: the trace has no events"},
        {"# gfx-trace 2\nreset",
         "t:1: the trace is in format version 2, and this release reads up to 1"},
        {"reset\n\nbogus\x1b[2J 0",
         "t:3: expected reset, wait, cmd, data, spi3, spi9, i2c, status, "
         "read or frame, found 'bogus?[2J'"},
        {"cmd 2 af", "t:1: expected a chip (0, 1 or 0+1), found '2'"},
        {"cmd 0", "t:1: expected a byte in hex (00 to ff), found the end of the line"},
        {"data 0 00 100", "t:1: expected a byte in hex (00 to ff), found '100'"},
        {"data 0 00ff", "t:1: expected a byte in hex (00 to ff), found '00ff'"},
        {"data 0 -1", "t:1: expected a byte in hex (00 to ff), found '-1'"},
        {"spi9 0 200", "t:1: expected a 9-bit word in hex (000 to 1ff), found '200'"},
        {"i2c 80 00", "t:1: expected a 7-bit address in hex (00 to 7f), found '80'"},
        {"wait 4294967296",
         "t:1: expected whole microseconds in decimal (0 to 4294967295), found '4294967296'"},
        {"wait 0000000000000000000000001", "t:1: expected whole microseconds in decimal (0 to "
                                           "4294967295), found '000000000000000000000000...'"},
        {"wait 1 ms", "t:1: expected the end of the line, found 'ms'"},
        {"frame 1", "t:1: expected the end of the line, found '1'"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        EXPECT_TEXT(parse_text(cases[i][0]), cases[i][1]);
    }
}

Test(trace, a_transfer_has_a_limit)
{
    static char line[6 + 2 * 65536] = "data 0";
    for (size_t i = 6; i < sizeof line; i += 2) {
        line[i] = ' ';
        line[i + 1] = '7';
    }
    EXPECT_TEXT(parse(line, sizeof line - 2), "1:data(1,65535,07) ");
    EXPECT_TEXT(parse(line, sizeof line), "t:1: more than 65535 values in one transfer");
}

static gfx_trace_t *record(const char *panel, const gfx_framing_t *framing)
{
    power_up_plain(panel);
    const gfx_bus_t bus = gfx_sim_bus(sim, framing);
    gfx_trace_t *trace;
    cr_assert_eq(gfx_trace_open(&trace, scratch_path("t"), gfx_panel_find(panel), &bus, NULL),
                 GFX_OK);
    return trace;
}

static const char *finish(gfx_trace_t *trace)
{
    cr_assert_eq(gfx_trace_close(trace, NULL), GFX_OK);
    return file_contents(scratch_path("t"), NULL);
}

Test(trace, is_written_in_its_format)
{
    gfx_trace_t *trace = record("st7522-192x32", &gfx_framing_8080);
    const gfx_bus_t *bus = gfx_trace_bus(trace);
    bus->reset(bus->context, false);
    bus->wait(bus->context, 10);
    bus->reset(bus->context, true);
    send_to(bus, GFX_MASTER | GFX_SLAVE, false, "a9 b1");
    send_to(bus, GFX_SLAVE, true, "0f");
    uint8_t byte;
    bus->read(bus->context, &(gfx_transfer_t){&byte, 1, GFX_MASTER, .a0 = false});
    bus->read(bus->context, &(gfx_transfer_t){&byte, 1, GFX_SLAVE, .a0 = true});
    gfx_trace_frame(trace);
    expect_settings("slave-duty 1");
    EXPECT_TEXT(finish(trace), "# gfx-trace 1\nwait 10\nreset\ncmd 0+1 a9 b1\ndata 1 0f\n"
                               "status 0 60\nread 1 0f\nframe\n");

    trace = record("st7548-102x65", &gfx_framing_spi3_packed);
    cr_expect_null(gfx_trace_bus(trace)->read);
    send_to(gfx_trace_bus(trace), GFX_MASTER, false, "20 a1 70 20 00 00 00 00 00");
    EXPECT_TEXT(finish(trace), "# gfx-trace 1\nspi9 0 041 085 181 000 000 000 000 000\n");

    trace = record("st7528-160x100", &gfx_framing_spi3_packed);
    send_to(gfx_trace_bus(trace), GFX_MASTER, false, "e8 00 ff");
    EXPECT_TEXT(finish(trace), "# gfx-trace 1\nspi3 0 e8 00 ff\n");

    trace = record("st7528-160x100", &gfx_framing_i2c);
    send_to(gfx_trace_bus(trace), 0x3C, false, "00 e3");
    cr_expect_eq(send_to(gfx_trace_bus(trace), 0x3D, false, "00"), GFX_ERROR_NO_ACK);
    EXPECT_TEXT(finish(trace),
                format_text("# gfx-trace 1\ni2c 3c 00 e3\n# failed (%s): i2c 3d 00\n",
                            gfx_status_message(GFX_ERROR_NO_ACK)));
}

Test(trace, leaves_no_file_unless_closed)
{
    gfx_trace_discard(record("st7522-96x16", &gfx_framing_spi4));
    cr_expect_neq(access(scratch_path("t"), F_OK), 0);
    const gfx_bus_t bus = gfx_sim_bus(sim, &gfx_framing_spi4);
    gfx_trace_t *trace;
    gfx_error_t error;
    cr_expect_eq(gfx_trace_open(&trace, scratch_path("no/t"), gfx_panel_at(0), &bus, &error),
                 GFX_ERROR_FILE);
    cr_expect(strstr(error.message, "no/t"));
    cr_expect_null(trace);
}

static void check_round_trip(const gfx_panel_t *panel, const gfx_framing_t *framing)
{
    static uint8_t memory[GFX_DISPLAY_BYTES(256, 128, 4)];
    static uint8_t glass[256 * 128];
    power_up(panel);
    const gfx_bus_t bus = gfx_sim_bus(sim, framing);
    gfx_trace_t *trace;
    cr_assert_eq(gfx_trace_open(&trace, scratch_path("t"), panel, &bus, NULL), GFX_OK);
    gfx_display_t display;
    cr_assert_eq(gfx_display_open(&display, panel, gfx_trace_bus(trace), memory, sizeof memory),
                 GFX_OK, "%s", panel->name);
    gfx_draw_line(gfx_display_canvas(&display), 1, 0, 60, 7, GFX_BLACK);
    cr_assert_eq(gfx_display_flush(&display), GFX_OK);
    gfx_trace_frame(trace);
    const size_t dots = (size_t)panel->width * (size_t)panel->height;
    memcpy(glass, gfx_sim_glass(sim), dots);
    const uint64_t bytes = gfx_sim_stats(sim)->bytes;
    cr_assert_eq(gfx_display_close(&display), GFX_OK);
    gfx_sim_power_off(sim);
    expect_text(take_misuse(), "", panel->name, (int)gfx_framing_kind(framing));

    power_up(panel);
    play(finish(trace));
    cr_expect_eq(count_driven(), 60, "%s", panel->name);
    cr_expect_arr_eq(gfx_sim_glass(sim), glass, dots, "%s", panel->name);
    cr_expect_eq(gfx_sim_stats(sim)->bytes, bytes, "%s", panel->name);
    expect_text(take_misuse(), "", panel->name, (int)gfx_framing_kind(framing));
}

Test(trace, replays_to_the_glass_that_was_recorded)
{
    static const gfx_framing_t *const framings[] = {&gfx_framing_spi4,        &gfx_framing_spi3,
                                                    &gfx_framing_spi3_packed, &gfx_framing_i2c,
                                                    &gfx_framing_8080,        &gfx_framing_6800};
    for (size_t i = 0; gfx_panel_at(i); i++) {
        for (size_t f = 0; f < COUNT(framings); f++) {
            if (gfx_panel_timing(gfx_panel_at(i), gfx_framing_kind(framings[f]))) {
                check_round_trip(gfx_panel_at(i), framings[f]);
            }
        }
    }
}

/* The sanitizers judge the rest. */
Test(trace, a_reset_recovers_from_random_traffic)
{
    static const char *const starts[] = {"cmd 0",  "cmd 0",  "cmd 0+1", "data 0",   "data 1",
                                         "spi3 0", "spi9 0", "i2c 3c",  "status 0", "read 0"};
    static char script[40000];
    uint32_t seed = 1;
    for (size_t i = 0; gfx_panel_at(i); i++) {
        power_up(gfx_panel_at(i));
        const char *initial = format_text("%s", gfx_sim_settings(sim));
        char *end = script;
        while (end < script + sizeof script - 100) {
            end += sprintf(end, "%s", starts[random_next(&seed) % COUNT(starts)]);
            for (int count = random_between(&seed, 1, 8); count > 0; count--) {
                end += sprintf(end, " %02x", (unsigned)random_between(&seed, 0, 255));
            }
            end += sprintf(end, "; wait 1;");
        }
        play(script);
        gfx_sim_glass(sim);
        play("reset");
        EXPECT_TEXT(gfx_sim_settings(sim), initial);
        EXPECT_DOTS("");
    }
}
