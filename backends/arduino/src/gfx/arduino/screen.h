/** @file What every display class can do, whatever its panel, port and memory. */
#ifndef GFX_ARDUINO_SCREEN_H
#define GFX_ARDUINO_SCREEN_H

#include <Arduino.h>

#include "gfx/gfx.h"
#include "gfx/private.h"

/**
 * A display with a text cursor. print() and println() draw UTF-8 there, a character at a time and
 * so without kerning. For all other drawing and settings, hand canvas() or display() to the C API.
 */
class GfxScreen : public Print
{
  public:
    GfxScreen(const GfxScreen &) = delete;
    GfxScreen &operator=(const GfxScreen &) = delete;

    gfx_canvas_t *canvas()
    {
        return gfx_display_canvas(&display_);
    }
    gfx_display_t *display()
    {
        return &display_;
    }
    gfx_coord_t width()
    {
        return gfx_canvas_width(canvas());
    }
    gfx_coord_t height()
    {
        return gfx_canvas_height(canvas());
    }

    /** The font must outlive its use. */
    void setFont(const gfx_font_t &font)
    {
        font_ = &font;
    }
    /** GFX_BLACK at first, which turns pixels on. */
    void setInk(gfx_ink_t ink)
    {
        ink_ = ink;
    }
    /** Sets the top left corner of the next character. New lines start at this x too. */
    void setCursor(gfx_coord_t x, gfx_coord_t y);
    gfx_point_t cursor() const
    {
        return cursor_;
    }

    using Print::write;
    size_t write(uint8_t byte) override;

    /** Why the last begin() or show() failed, or GFX_OK. */
    gfx_status_t status() const
    {
        return static_cast<gfx_status_t>(status_);
    }
    /** The same as a sentence, for Serial.println(). */
    const __FlashStringHelper *message() const
    {
        return reinterpret_cast<const __FlashStringHelper *>(gfx_status_message_flash(status()));
    }

  protected:
    GfxScreen() = default;
    ~GfxScreen() = default;

    bool succeeded(gfx_status_t status);
    /** False if the sketch's variables leave too little room for the stack. */
    static bool hasStack(uint16_t bytes);
    /** Sends what has changed, and lets other tasks run between transfers. */
    bool send(const gfx_panel_t &panel);
    /** Calls `draw` with the cursor at 0, 0, and then puts the font and the ink back. */
    void drawPicture(void (*draw)());

  private:
    void drawCharacter();

    const gfx_font_t *font_ = nullptr;
    gfx_point_t cursor_ = {0, 0};
    gfx_coord_t margin_ = 0;
    gfx_ink_t ink_ = GFX_BLACK;
    uint8_t status_ = GFX_OK;
    uint8_t received_ = 0;
    char character_[4];
    gfx_display_t display_ = {};
};

/** gfx_draw_text() for F("text"). */
inline gfx_coord_t gfx_draw_text(gfx_canvas_t *canvas, const gfx_font_t *font, gfx_coord_t x,
                                 gfx_coord_t y, const __FlashStringHelper *text, gfx_ink_t ink)
{
    return gfx_draw_text_flash(canvas, font, x, y, reinterpret_cast<const char *>(text), ink);
}

/** gfx_text_width() for F("text"). */
inline gfx_coord_t gfx_text_width(const gfx_font_t *font, const __FlashStringHelper *text)
{
    return gfx_text_width_flash(font, reinterpret_cast<const char *>(text));
}

#endif
