/* Members' values as text. */
#ifndef GFX_PANEL_VALUES_H
#define GFX_PANEL_VALUES_H

#include "members.h"

/* Sets a member from `text`, which is in lower case. False if the table forbids that value. */
bool value_parse(const member_t *member, const char *text, panel_draft_t *draft);

/* As a panel file has it, and as C. */
void value_format(const member_t *member, const panel_draft_t *draft, char text[PANEL_VALUE_BYTES]);
void value_format_c(const member_t *member, const panel_draft_t *draft,
                    char text[PANEL_VALUE_BYTES]);

/* What the table allows, such as "yes or no". */
void value_describe(const member_t *member, char text[PANEL_VALUE_BYTES]);

/* A whole number in decimal, or in hex as 0x3f or 3fh. False for anything else. */
bool value_parse_number(const char *word, uint32_t *value);

#endif
