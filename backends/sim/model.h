/*
 * A chip model is a table of registers, a table of instructions that fill them, and a few functions
 * that say what the registers mean. Nothing here is shared with the drivers, so that one mistake
 * cannot hide in both.
 */
#ifndef GFX_SIM_MODEL_H
#define GFX_SIM_MODEL_H

#include "gfx/sim.h"
#include "host.h"

enum {
    MAX_SEGS = 480,
    MAX_LINES = 162,
    ICON_LINE = MAX_LINES,
    NO_LINE = -1,
    NO_SEG = -1,
    PAGE_LINES = 8,
    LEVELS = 16,
    FULL_LEVEL = LEVELS - 1,
    MAX_ARGUMENTS = 16,
    MAX_FIELDS = 6,
    MAX_PALETTE = 64,
    MAX_STANDING = 12,
    MILLISECOND = 1000,
};

/* Sets of buses. A trace's `cmd` line does not tell which of those with an A0 pin carried it. */
enum {
    ON_SPI4 = 1 << GFX_BUS_SPI4,
    ON_SPI3 = 1 << GFX_BUS_SPI3,
    ON_I2C = 1 << GFX_BUS_I2C,
    ON_8080 = 1 << GFX_BUS_8080,
    ON_6800 = 1 << GFX_BUS_6800,
    ON_PARALLEL = ON_8080 | ON_6800,
    ON_A0_PIN = ON_SPI4 | ON_PARALLEL,
    ON_ANY_BUS = ON_A0_PIN | ON_SPI3 | ON_I2C,
};

/* Registers that several chips have. One that a chip lacks stays 0. Its own start at REG_OWN. */
enum {
    REG_NONE,
    REG_PAGE, /* The row, on a chip without pages. */
    REG_COLUMN,
    REG_FIRST_PAGE,
    REG_LAST_PAGE,
    REG_FIRST_COLUMN,
    REG_LAST_COLUMN,
    REG_ACCESS,   /* What data bytes are for, on a chip where a command has to say so. */
    REG_EXTENDED, /* Which instruction set is in use. The first that counts as a setting. */
    REG_VERTICAL,
    REG_MODIFY,
    REG_ON,
    REG_REVERSE,
    REG_ALL_ON,
    REG_START_LINE,
    REG_OFFSET,
    REG_DUTY,
    REG_MIRROR_SEG,
    REG_MIRROR_COM,
    REG_SCROLLING,
    REG_CONTRAST,
    REG_BIAS,
    REG_RATIO,
    REG_BOOSTER,
    REG_REGULATOR,
    REG_FOLLOWER,
    REG_INDICATOR_ON,
    REG_INDICATORS,
    REG_LOCKED,
    REG_OWN,
    REG_COUNT = REG_OWN + 26,
};

typedef struct chip chip_t;

typedef struct {
    const char *name; /* Null ends a table. */
    uint8_t id;
    uint8_t initial;
    bool soft_reset; /* The reset instruction restores it too. */
} register_info_t;

/* Bits of an instruction that go to a register. */
typedef struct {
    uint8_t id;
    uint8_t mask;
    uint8_t byte; /* 0 for the command byte, then its arguments. */
} field_t;

/* clang-format off */
#define BITS(id, mask) {id, mask, 0}              /* Of the command byte. */
#define ARGUMENT(byte, id, mask) {id, mask, byte} /* Of a later byte, counted from 1. */
#define RESULT(id) {id, 0, 0}                     /* Set by `run`; named for the explanation. */
/* clang-format on */

/* The first two are values of REG_EXTENDED. */
typedef enum {
    IN_BASIC_SET,
    IN_EXTENDED_SET,
    IN_BOTH_SETS = 0xFF, /* In every set, on a chip that has more than two. */
} instruction_set_t;

typedef struct {
    uint8_t first, last; /* The command bytes. */
    const char *name;    /* Null ends a table. */
    uint8_t arguments;
    field_t fields[MAX_FIELDS];
    uint8_t least, most; /* If `most` is set, the first field's range; other values are ignored. */
    uint8_t zero_bits;   /* Bits of the instruction's last byte that have to be 0. */
    uint8_t set;         /* An instruction_set_t. */
    void (*run)(chip_t *chip); /* After the fields are stored. */
} instruction_t;

typedef enum {
    VIEW_OFF,
    VIEW_NORMAL,
    VIEW_REVERSE,
    VIEW_ALL_ON,
    VIEW_ALL_OFF,
} view_t;

/* The dots that the byte at the address counters holds, from its lowest bits up. */
typedef struct {
    int line, seg;
    int line_step, seg_step;
    int count; /* 0 or less outside the RAM. */
    int bits;  /* For each dot. */
} ram_cell_t;

typedef struct {
    const char *name;  /* As gfx_panel_chip_name() gives it. */
    const char *title; /* For messages. */
    const register_info_t *registers;
    const instruction_t *instructions;

    uint16_t columns; /* Column addresses. */
    uint16_t segs, coms;
    uint8_t lines;     /* Lines of RAM, icons aside. */
    uint8_t icon_page; /* 0 if there is none. */
    uint8_t palette_size;
    bool four_planes;    /* A column of a page is four bytes. */
    bool row_addressed;  /* A byte is dots of one row: two, unless `locate` says otherwise. */
    bool word_addressed; /* A column is two bytes, which have to come together. */
    bool cascades;       /* A slave adds as many SEG and COM outputs again. */

    uint8_t buses, status_buses, read_buses;
    /* On 3-line SPI. With neither, an instruction counts the data. */
    bool nine_bit_words, sync_bytes;
    bool arguments_are_data; /* They come with A0 high, and so does the RAM's data after 5C. */
    bool a0_in_address;
    uint8_t first_address, last_address;
    bool has_busy_flag;
    uint8_t status_reset_bit;
    bool reset_selects_bus; /* Either edge resets, and the pin rests low for 8080. */
    uint16_t reset_pulse_us, reset_recovery_us;

    void (*advance)(chip_t *chip); /* Steps the address after a data byte. */
    view_t (*view)(const chip_t *chip);
    int (*line_on_com)(const chip_t *chip, int com);
    uint8_t (*status)(chip_t *chip);

    /* The rest are optional. */
    ram_cell_t (*locate)(const chip_t *chip);
    int (*seg_shown)(const chip_t *chip, int seg, int com); /* Where in its line, or NO_SEG. */
    uint32_t (*busy_us)(const chip_t *chip, bool a0, uint8_t byte); /* After taking this byte. */
    bool (*supplied)(const chip_t *chip);    /* The chip's own circuits can drive the glass. */
    bool (*shows_icons)(const chip_t *chip); /* Otherwise whenever it has an icon page. */
    void (*weigh_levels)(const chip_t *chip, unsigned widths[LEVELS], unsigned *full_width);
    uint8_t (*reorder)(const chip_t *chip, uint8_t byte); /* Between the bus and RAM, both ways. */
    void (*after_reset)(chip_t *chip);
    bool (*accept_command)(chip_t *chip); /* Before the fields are stored. */
    bool (*accept_data)(chip_t *chip);
    bool (*accept_read)(chip_t *chip, bool a0);
    void (*after_transfer)(chip_t *chip);
    void (*inspect)(chip_t *chip); /* Reports what is wrong with a state that lasts. */
    void (*before_power_off)(chip_t *chip);
} model_t;

/* What a board puts on a chip's analog pins. 0 where it puts nothing, or that is not known. */
typedef struct {
    uint16_t vref_mv, vout_mv;
} outside_voltages_t;

/* The board, as far as a chip can tell. */
typedef struct {
    uint64_t now_us;     /* Waits only. */
    uint64_t clocked_ns; /* The least time that all transfers can have taken. */
    gfx_timing_t timing; /* The fastest for this bus; zeros in a trace. */
    uint16_t supply_mv;  /* 0 if unknown. */
    bool external_supply;
    outside_voltages_t outside;
    uint8_t bus;      /* One ON_... value; in a trace, all that are possible. */
    uint8_t selected; /* GFX_MASTER, GFX_SLAVE or both. */
    bool cascade;
} board_t;

/* The character RAM of a chip that shows text over its picture. */
typedef enum {
    TEXT_UNDEFINED,
    TEXT_BLANK,
    TEXT_WRITTEN,
} text_t;

struct chip {
    const model_t *model;
    gfx_sim_t *sim;
    const board_t *board;
    const chip_t *master; /* Itself, unless it is a slave. */

    uint8_t reg[REG_COUNT];
    uint8_t before[REG_COUNT]; /* As they were before this instruction or reset. */
    uint64_t changed_us[REG_COUNT];
    uint64_t reset_us;
    uint8_t palette[MAX_PALETTE];
    uint64_t palette_written; /* A bit for each register. */
    bool just_reset;          /* The pin has been pulsed, and no instruction has come since. */
    bool reset_while_driving;
    bool out_of_step; /* A slave that sleeps while its master runs, or the reverse. */
    uint32_t busy_reads;
    uint64_t busy_since_ns;
    uint32_t busy_us;

    const instruction_t *pending;
    uint8_t bytes[1 + MAX_ARGUMENTS];
    uint8_t received;
    char remark[48];
    uint16_t counted;      /* Data bytes still to come on 8-bit 3-line SPI. */
    uint8_t last_command;  /* 0 once data has followed it. */
    unsigned status_reads; /* Since the last command. */

    uint8_t plane; /* Which byte of its column comes next. */
    uint8_t modify_column, modify_page;
    bool column_stopped; /* The counter could not go on. */
    bool page_in_doubt;  /* The counter went where the datasheet does not follow it. */
    uint8_t latch;
    bool latch_out_of_range;

    /* By line and SEG output: the level in the low four bits, and above them which are undefined.
     */
    uint8_t dots[MAX_LINES + 1][MAX_SEGS];
    /* The last inspection found all RAM on show defined, with these registers. */
    bool shows_defined_ram;
    uint8_t inspected[REG_COUNT];
    bool icons_written;
    text_t text;

    struct {
        unsigned length, page, column;
    } data_run;                         /* Not yet explained. */
    const char *standing[MAX_STANDING]; /* The formats that the last inspection reported. */
    const char *told[MAX_STANDING];     /* And those since this command or transfer began. */
};

enum {
    DOT_LEVEL = 0x0F,
    DOT_UNDEFINED = 0xF0,
};

extern const model_t gfx_model_st7522, gfx_model_st7528_mode0, gfx_model_st7528_mode1,
    gfx_model_st7525, gfx_model_st7548t, gfx_model_sed1522, gfx_model_sed1520, gfx_model_st7565,
    gfx_model_ssd1306, gfx_model_ssd1325, gfx_model_ssd1327, gfx_model_sh1106, gfx_model_sh1107,
    gfx_model_ssd1309, gfx_model_st7567, gfx_model_uc1701, gfx_model_st7920, gfx_model_ssd1322,
    gfx_model_st75256;

/* Null if there is none. */
const model_t *gfx_model_find(const char *name);

/* ---- report.c ---- */

void gfx_model_misuse(chip_t *chip, const char *format, ...) GFX_PRINTF(2, 3);

/* Adds to the explanation of the instruction being run what its fields do not say. */
void gfx_model_remark(chip_t *chip, const char *format, ...) GFX_PRINTF(2, 3);

/* Reports `what` unless `needed_us` have passed since `since_us`. */
void gfx_model_require_wait(chip_t *chip, uint64_t since_us, uint32_t needed_us, const char *what);

/* Reports a voltage outside its limits. A macro, so that each `name` has a format of its own. */
#define MODEL_REQUIRE_VOLTAGE(chip, name, mv, least_mv, most_mv)                                   \
    gfx_model_require_voltage(chip, name " is %.2f V, outside %.2f to %.2f V", mv, least_mv,       \
                              most_mv)
void gfx_model_require_voltage(chip_t *chip, const char *format, long mv, long least_mv,
                               long most_mv);

/* ---- decode.c ---- */

void gfx_model_command(chip_t *chip, uint8_t byte);
void gfx_model_data(chip_t *chip, uint8_t byte);
void gfx_model_hard_reset(chip_t *chip);
void gfx_model_soft_reset(chip_t *chip);
void gfx_model_refuse_test(chip_t *chip);

/* Whether the instruction being run took this register from 0 to something else. */
bool gfx_model_turned_on(const chip_t *chip, int id);

/* ---- ram.c ---- */

void gfx_model_write(chip_t *chip, uint8_t byte);
uint8_t gfx_model_read(chip_t *chip);
void gfx_model_forget_ram(chip_t *chip);
bool gfx_model_has_grays(const chip_t *chip);

/* Values of REG_ACCESS where `arguments_are_data`, and the `run` of the commands that set it. */
enum {
    ACCESS_NONE,
    ACCESS_WRITE,
    ACCESS_READ,
};
void gfx_model_begin_write(chip_t *chip);
void gfx_model_begin_read(chip_t *chip);

/* For `run`: the address instructions, and read-modify-write. */
void gfx_model_page_set(chip_t *chip);
void gfx_model_column_set(chip_t *chip);
void gfx_model_set_column_low(chip_t *chip);
void gfx_model_set_column_high(chip_t *chip);
void gfx_model_begin_modify(chip_t *chip);
void gfx_model_end_modify(chip_t *chip);

/* For `advance`. */
void gfx_model_advance_and_stop(chip_t *chip);    /* At the last column. */
void gfx_model_advance_and_run_off(chip_t *chip); /* To the first address that does not exist. */
void gfx_model_advance_in_window(chip_t *chip);

/* ---- glass.c ---- */

/* For `view`: display off comes before all points on, and that before reverse. */
view_t gfx_model_usual_view(const chip_t *chip);

/* The line of RAM that is scanned `position` lines into the frame, of `duty` lines. */
int gfx_model_scanned_line(const chip_t *chip, int position, int duty);

#endif
