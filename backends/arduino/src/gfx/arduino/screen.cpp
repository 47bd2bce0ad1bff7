#include "screen.h"

#include "port.h"

void GfxScreen::setCursor(gfx_coord_t x, gfx_coord_t y)
{
    cursor_.x = margin_ = x;
    cursor_.y = y;
    received_ = 0;
}

static gfx_coord_t moved(gfx_coord_t position, gfx_coord_t distance)
{
    const gfx_coord_t sum = static_cast<gfx_coord_t>(static_cast<uint16_t>(position) + distance);
    return sum < position ? 0x7FFF : sum;
}

void GfxScreen::drawCharacter()
{
    const char *const end = character_ + received_;
    received_ = 0;
    cursor_.x = moved(cursor_.x, gfx_private_draw_character(canvas(), font_, cursor_.x, cursor_.y,
                                                            character_, end, ink_));
}

size_t GfxScreen::write(uint8_t byte)
{
    const bool continues = (byte & 0xC0) == 0x80;
    if (received_ && !continues) {
        drawCharacter(); // It was cut short, and shows as a box.
    }
    if (byte == '\n') {
        setCursor(margin_, moved(cursor_.y, gfx_font_line_height(font_)));
        return 1;
    }
    if (byte == 0) {
        return 1;
    }
    character_[received_++] = static_cast<char>(byte);
    // A lead byte starts with as many ones as the character has bytes.
    const uint8_t lead = static_cast<uint8_t>(character_[0]);
    if (received_ == 4 || lead < 0x80 || static_cast<uint8_t>(lead << received_) < 0x80) {
        drawCharacter();
    }
    return 1;
}

bool GfxScreen::succeeded(gfx_status_t status)
{
    status_ = status;
    return status == GFX_OK;
}

#ifdef __AVR__
extern char gfx_private_end_of_variables __asm__("__heap_start");
#endif

bool GfxScreen::hasStack(uint16_t bytes)
{
#ifdef __AVR__
    return reinterpret_cast<uintptr_t>(&gfx_private_end_of_variables) <= RAMEND + 1U - bytes;
#else
    (void)bytes;
    return true;
#endif
}

bool GfxScreen::send(const gfx_panel_t &panel)
{
    gfx_step_t step;
    while (succeeded(gfx_private_next_step(&display_, &step, &panel)) &&
           step.kind != GFX_STEP_DONE && succeeded(gfx_display_run_step(&display_, &step))) {
        // Another task must not get the bus while the chip is selected.
        if (step.kind != GFX_STEP_WRITE || !step.transfer.keep_selected) {
            gfx_private_yield();
        }
    }
    return status_ == GFX_OK;
}

void GfxScreen::drawPicture(void (*draw)())
{
    const gfx_font_t *const font = font_;
    const gfx_ink_t ink = ink_;
    setCursor(0, 0);
    if (draw) {
        draw();
    }
    font_ = font;
    ink_ = ink;
}
