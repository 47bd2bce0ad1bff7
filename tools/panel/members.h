/*
 * Every member of a panel and of its chip's setup, described once. Panel files, generated C,
 * messages, `gfx learn` and `gfx tune` all work from these tables. Keys and words are the panel
 * file format, so they can be added but never changed.
 */
#ifndef GFX_PANEL_MEMBERS_H
#define GFX_PANEL_MEMBERS_H

#include "gfx/chip.h"
#include "host.h"

enum {
    PANEL_NAME_BYTES = 64,
    PANEL_LEVELS = 16,
    PANEL_MOST_MEMBERS = 32 + GFX_SETUP_BYTES,
    PANEL_VALUE_BYTES = 256,
    PANEL_LEAST_SUPPLY_MV = 1000,
    PANEL_MOST_SUPPLY_MV = 7000,
};

typedef struct panel_chip panel_chip_t;

/* A panel and all that it points to, so that it can be copied. Hand it on with panel_of(). */
typedef struct {
    gfx_panel_t panel;
    const panel_chip_t *chip;
    char name[PANEL_NAME_BYTES];
    uint8_t setup[GFX_SETUP_BYTES];
    uint8_t response[PANEL_LEVELS]; /* All zero for none. */
} panel_draft_t;

typedef enum {
    MEMBER_NUMBER,
    MEMBER_HEX, /* A number that is written in hex. */
    MEMBER_FLAG,
    MEMBER_CHOICE, /* The index of one of the words. */
    MEMBER_SET,    /* A bit for each word after the first, which is the word for 0. */
    MEMBER_LIST,   /* Bytes, such as one for each level of gray. */
} member_kind_t;

/* Bits of member_t::uses. */
enum {
    MEMBER_REQUIRED = 1, /* A file has to give it. */
    MEMBER_LEARNT = 2,   /* `gfx learn` looks for it. */
    MEMBER_TUNED = 4,    /* `gfx tune` steps it: levels by their gamma. */
    MEMBER_OF_SLAVE = 8, /* But neither does so without a cascade. */
};

typedef struct {
    const char *word; /* Null ends a table. */
    const char *in_c;
} member_word_t;

typedef struct {
    const char *key;  /* Null ends a table. */
    const char *in_c; /* The designator, without its dot. */
    size_t offset;    /* In panel_draft_t. */
    size_t size;
    member_kind_t kind;
    unsigned uses;
    const char *help;
    const char *values; /* Of a number, or of each level: "0, 3 to 33". */
    const member_word_t *words;
    uint8_t even_last; /* Levels that are all zero stand for even steps from 0 to this. */
} member_t;

struct panel_chip {
    const gfx_chip_t *driver; /* Null ends a table. */
    const char *in_c;
    const char *header;
    const char *relative; /* Optional: a chip with the same commands, for `gfx learn`. */
    const char *setup_type;
    const member_t *setup;
    /* Optional: the LCD voltage; 0 where the settings do not decide it. */
    uint16_t (*millivolts)(const gfx_panel_t *panel);
    uint16_t most_supply_mv; /* Optional, for a driver whose `check` takes any supply. */
};

extern const panel_chip_t panel_chips[];

/* The chip of this name in either case, or null. */
const panel_chip_t *panel_chip_find(const char *name);

/* The chips' names, with commas between. */
void panel_chip_list(char *list, size_t size);

/* A draft with the chip's default setup and response, and every other member zero. */
panel_draft_t panel_draft_for(const panel_chip_t *chip);

/* A copy of a built-in panel. */
panel_draft_t panel_draft_from(const gfx_panel_t *panel);

/* The panel, which is good while `draft` stays where it is. */
const gfx_panel_t *panel_of(panel_draft_t *draft);

/* False for a name that a panel file or a terminal could not hold. */
bool panel_set_name(panel_draft_t *draft, const char *name);

/* Names a panel after its file. */
void panel_name_after(panel_draft_t *draft, const char *path);

/* The panel's own members and then its setup's; null past the last. */
const member_t *member_at(const panel_chip_t *chip, size_t index);

/* The member with this key, or null. */
const member_t *member_find(const panel_chip_t *chip, const char *key);

/* Whether this panel's member has a use, such as MEMBER_TUNED. */
bool member_is_for(const member_t *member, uint8_t use, const panel_draft_t *draft);

bool member_is_in_setup(const member_t *member);

/* Whether two drafts agree on a member. */
bool member_is_same(const member_t *member, const panel_draft_t *a, const panel_draft_t *b);

/* One byte of a MEMBER_LIST, as a number. */
member_t member_item(const member_t *list, size_t index);

/* These four are for every kind but MEMBER_LIST. */
uint32_t member_get(const member_t *member, const panel_draft_t *draft);
void member_set(const member_t *member, panel_draft_t *draft, uint32_t value);

/* Raises `*value` to the first that the table allows. False if there is none. */
bool member_seek(const member_t *member, uint32_t *value);

bool member_allows(const member_t *member, uint32_t value);

/* Gives levels that are all zero the even steps that this stands for. */
void member_spell_out_levels(const member_t *levels, panel_draft_t *draft);

#endif
