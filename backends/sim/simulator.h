/* The inside of a simulated panel: its chips, the wire to them and the glass on them. */
#ifndef GFX_SIM_SIMULATOR_H
#define GFX_SIM_SIMULATOR_H

#include "model.h"

/* What a simulator needs to know of a panel. The members mean what gfx_panel_t's do. */
typedef struct {
    const char *chip;
    int width, height;
    uint8_t first_seg, first_com;
    uint8_t mirror[2];
    bool cascade, emissive;
    uint16_t supply_mv;
    uint8_t i2c_address;
    bool i2c_control_bytes;
    bool master_on_right;
    outside_voltages_t outside;
    gfx_timing_t timings[GFX_BUS_6800 + 1]; /* By kind of bus; zeros where not known. */
} gfx_sim_geometry_t;

enum {
    MESSAGE_SIZE = 200,
    SETTINGS_SIZE = 2048,
};

typedef void (*gfx_sim_listener_t)(void *context, const char *text);

typedef enum {
    PIN_UNDRIVEN,
    PIN_LOW,
    PIN_HIGH,
} pin_t;

struct gfx_sim {
    gfx_sim_geometry_t geometry;
    const model_t *model;
    board_t board;
    chip_t chips[2];
    int chip_count;

    uint8_t address;
    bool last_control_a0;
    pin_t reset_pin;
    bool recovering; /* Nothing has been written since the reset pulse. */
    uint64_t powered_us;
    uint32_t reset_hold_us; /* How long the module holds the reset from then. */
    gfx_sim_stats_t stats;

    size_t misuse_count;
    char misuse[GFX_SIM_KEPT_MISUSE][MESSAGE_SIZE];
    const char **inspection; /* While one runs, the formats that it has come across. */
    gfx_sim_listener_t on_misuse, on_explanation;
    void *listener_context;

    uint8_t glass[MAX_LINES * MAX_SEGS];
    uint8_t icons[MAX_SEGS];
    char settings[SETTINGS_SIZE];
};

gfx_status_t gfx_sim_open_geometry(gfx_sim_t **sim, const gfx_sim_geometry_t *geometry,
                                   gfx_error_t *error);

/* ---- wire.c ---- */

/* A port with no framing named. `buses` is a set of ON_... values. */
gfx_bus_t gfx_sim_wire(gfx_sim_t *sim, uint8_t buses);

/* Two of that port's callbacks. */
gfx_status_t gfx_sim_read(void *context, const gfx_transfer_t *transfer);
void gfx_sim_wait(void *context, uint32_t microseconds);

bool gfx_sim_a0_is_in_address(const gfx_sim_t *sim);
bool gfx_sim_answers_at(const gfx_sim_t *sim, uint8_t address);

/* A reset pulse of unknown width. */
void gfx_sim_pulse_reset(gfx_sim_t *sim);

/* The words in a transfer. If `nine_bit`, a transfer of bytes holds them packed. */
size_t gfx_sim_word_count(const gfx_transfer_t *transfer, bool nine_bit);
uint16_t gfx_sim_word(const gfx_transfer_t *transfer, bool nine_bit, size_t index);

/* ---- pace.c: for a chip that takes longer over a byte than a bus does ---- */

/* Moves the bus's clock on, by the least time that these take. */
void gfx_sim_clock_select(gfx_sim_t *sim);
void gfx_sim_clock_byte(gfx_sim_t *sim);

bool gfx_sim_is_working(const chip_t *chip);

/* Reports a byte that comes too early, and starts the work on it. */
void gfx_sim_pace(chip_t *chip, bool a0, uint8_t byte);

/* ---- report.c ---- */

/* Misuse of the wire, which is no one chip's. */
void gfx_sim_report(gfx_sim_t *sim, const char *format, ...) GFX_PRINTF(2, 3);

void gfx_sim_explain_command(chip_t *chip, const instruction_t *instruction);
void gfx_sim_explain_data(chip_t *chip);

/* ---- glass.c ---- */

/* The dot of RAM, in `line`, that is seen where these outputs cross. Null if there is none. */
const uint8_t *gfx_sim_dot_shown(const chip_t *chip, int line, int seg, int com);

/* Reports a glass that cannot be driven, or that shows undefined RAM. */
void gfx_sim_inspect_glass(chip_t *chip);

/* ---- inspect.c ---- */

/*
 * Judges the present state. Settings pass through forbidden values between two commands, so this
 * happens only when a state lasts: at display on, a wait, a frame's end or a question about misuse.
 */
void gfx_sim_inspect(gfx_sim_t *sim);
void gfx_sim_inspect_chip(chip_t *chip);

#endif
