#include "screen.h"

#include "port.h"

void GfxScreen::setCursor(gfx_coord_t x, gfx_coord_t y)
{
    cursor_.x = margin_ = x;
    cursor_.y = y;
    received_ = 0;
}

void GfxScreen::drawCharacter()
{
    character_[received_] = '\0';
    received_ = 0;
    cursor_.x = gfx_draw_text(canvas(), font_, cursor_.x, cursor_.y, character_, ink_);
}

size_t GfxScreen::write(uint8_t byte)
{
    const bool continues = (byte & 0xC0) == 0x80;
    if (received_ && !continues) {
        drawCharacter(); // It was cut short, and shows as a box.
    }
    if (byte == '\n') {
        const gfx_coord_t line = gfx_font_line_height(font_);
        setCursor(margin_, cursor_.y < 0x7FFF - line ? cursor_.y + line : 0x7FFF);
        return 1;
    }
    character_[received_++] = static_cast<char>(byte);
    const uint8_t lead = static_cast<uint8_t>(character_[0]);
    if (received_ >= (lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4)) {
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

bool GfxScreen::send()
{
    gfx_step_t step;
    while (succeeded(gfx_display_next_step(&display_, &step)) && step.kind != GFX_STEP_DONE &&
           succeeded(gfx_display_run_step(&display_, &step))) {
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
