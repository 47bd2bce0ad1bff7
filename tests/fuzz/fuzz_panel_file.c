/* A panel file. What is accepted can be driven, and reads the same once it is written again. */
#include "check.h"
#include "fuzz.h"
#include "panel_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    panel_draft_t draft;
    gfx_error_t error = {""};
    if (panel_file_parse(bytes, size, LABEL, &draft, &error) != GFX_OK) {
        require_message(&error);
        return 0;
    }
    require_line(draft.name);
    gfx_sim_t *const sim = panel_rehearse(&draft, NULL);
    REQUIRE(sim);
    gfx_sim_close(sim);

    char *text = NULL;
    size_t length = 0;
    FILE *const stream = open_memstream(&text, &length);
    REQUIRE(stream);
    panel_file_print(stream, &draft, NULL);
    REQUIRE(fclose(stream) == 0);
    panel_draft_t again;
    REQUIRE(panel_file_parse((const uint8_t *)text, length, LABEL, &again, NULL) == GFX_OK);
    REQUIRE(again.chip == draft.chip && strcmp(again.name, draft.name) == 0);
    for (size_t i = 0; member_at(draft.chip, i); i++) {
        REQUIRE(member_is_same(member_at(draft.chip, i), &again, &draft));
    }
    free(text);
    return 0;
}
