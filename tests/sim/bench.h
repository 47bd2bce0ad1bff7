/* One simulated panel at a time, driven by scripts in the trace format and never by a driver. */
#ifndef TEST_SIM_BENCH_H
#define TEST_SIM_BENCH_H

#include <string.h>

#include "simulator.h"
#include "support.h"

/* The panel on the bench. Opening another closes it, as does the end of the test. */
extern gfx_sim_t *sim;

/* A built-in panel as if mounted plainly, with a known supply. */
gfx_panel_t plain_panel(const char *name);

/* Power has just come on. */
void power_up(const gfx_panel_t *panel);
void power_up_plain(const char *name);

/* The same for a chip's model alone, with no panel of the library. */
void power_up_geometry(const gfx_sim_geometry_t *geometry);

/* Started by the datasheet: on, blank, and addressed at the top left. */
void start(const char *name);

/* In `script` a semicolon also ends a line. */
void play(const char *script);

/* Writes `count` times the same data byte. */
void fill_data(const char *chips, unsigned byte, int count);

/* Reads over `framing`, and returns the bytes in hex. */
const char *read_from(const gfx_framing_t *framing, uint8_t chips, bool a0, uint16_t length);

/* Sends bytes given in hex. `target` is the chips to select, and the address on I2C. */
gfx_status_t send_to(const gfx_bus_t *bus, uint8_t target, bool a0, const char *hex);

/* The driven dots in reading order: "3,0 5,1=a" is one at level 15 and one at level 10. */
const char *driven_dots(void);
const char *driven_icons(void);
int count_driven(void);

/* All messages so far, a line each, which are then cleared. */
const char *take_misuse(void);

void expect_settings(const char *lines);

#define EXPECT_DOTS(expected) EXPECT_TEXT(driven_dots(), expected)
#define EXPECT_MISUSE(expected) expect_text(take_misuse(), expected, __FILE__, __LINE__)
#define EXPECT_TEXT(actual, expected) expect_text(actual, expected, __FILE__, __LINE__)
void expect_text(const char *actual, const char *expected, const char *file, int line);

#endif
