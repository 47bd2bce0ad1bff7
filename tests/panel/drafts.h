/* What the tests of panel files, `gfx learn` and `gfx tune` share. */
#ifndef TEST_DRAFTS_H
#define TEST_DRAFTS_H

#include <string.h>

#include "check.h"
#include "panel_file.h"
#include "support.h"
#include "values.h"

#define EXPECT_IN(text, part) cr_expect(strstr(text, part), "no \"%s\" in: %s", part, text)

panel_draft_t built_in(const char *name);

/* The panel in a file, which has to be good. */
panel_draft_t read_draft(const char *path);

/* A member's value as a panel file has it. */
const char *value_of(const panel_draft_t *draft, const char *key);

void expect_same_members(const panel_draft_t *a, const panel_draft_t *b);

/* Gives members with this use, or with 0 any, other values that the driver accepts. */
void scramble(panel_draft_t *draft, uint8_t use, uint32_t *seed);

/* The registers after the panel's start-up, as gfx_sim_settings() lists them. */
const char *settings_of(const panel_draft_t *draft);

const char *text_file(const char *name, const char *text);

/* The run ends with this status and one line that holds `cause`. */
void expect_refusal(run_result_t result, int status, const char *cause);

#endif
