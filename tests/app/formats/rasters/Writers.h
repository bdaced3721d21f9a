// PNG and TIFF files, as their libraries write them.
#pragma once

#include "tests/app/formats/Files.h"

#include <png.h>
#include <tiffio.h>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <type_traits>

namespace btt::test {

struct Png {
    int type = PNG_COLOR_TYPE_GRAY;
    int bits = 8;
    int interlace = PNG_INTERLACE_NONE;
    std::function<void(png_structp, png_infop)> chunks{};

    // A row holds each pixel's channels in turn.
    std::string of(const Rows &rows) const
    {
        std::string bytes;
        png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
        png_infop info = png_create_info_struct(png);
        const auto write = [](png_structp to, png_bytep data, size_t size) {
            static_cast<std::string *>(png_get_io_ptr(to))->append(data, data + size);
        };
        png_set_write_fn(png, &bytes, write, [](png_structp) {});
        const size_t channels = type == PNG_COLOR_TYPE_PALETTE ? 1 : 1 + (type & 2) + type / 4;
        png_set_IHDR(png, info, rows[0].size() / channels, rows.size(), bits, type, interlace, 0,
                     0);
        if (chunks)
            chunks(png, info);
        png_write_info(png, info);
        png_set_packing(png);
        for (int passes = png_set_interlace_handling(png); passes > 0; passes--)
            for (const auto &values : rows) {
                std::vector<png_byte> row;
                for (const double value : values)
                    for (int shift = bits == 16 ? 8 : 0; shift >= 0; shift -= 8)
                        row.push_back(static_cast<unsigned>(value) >> shift);
                png_write_row(png, row.data());
            }
        png_write_end(png, nullptr);
        png_destroy_write_struct(&png, &info);
        return bytes;
    }
};

struct Tiff {
    const char *mode = "w";
    int compression = COMPRESSION_NONE;
    uint32_t tile = 0; // its side, or 0 for strips of three rows
    std::map<uint32_t, std::vector<double>> numbers{};
    std::map<uint32_t, std::string> texts{};
    std::vector<uint16_t> keys{};
    std::function<void(TIFF *)> amend{}; // called last before the cells are written
    bool sparse = false;                 // only the first block is written
    uint32_t second = 0;                 // the subfile type of a second image, if not 0

    template <typename T>
    std::string of(const Rows &rows) const
    {
        const TemporaryFile file("");
        TIFF *tiff = TIFFOpen(file.name(), mode);
        describe<T>(tiff, rows);
        tag(tiff);
        if (amend)
            amend(tiff);
        fill<T>(tiff, rows);
        if (second) {
            TIFFWriteDirectory(tiff);
            describe<uint8_t>(tiff, {{0}});
            TIFFSetField(tiff, TIFFTAG_SUBFILETYPE, second);
            fill<uint8_t>(tiff, {{0}});
        }
        TIFFClose(tiff);
        std::ifstream stream(file.name(), std::ios::binary);
        return {std::istreambuf_iterator<char>(stream), {}};
    }

private:
    template <typename T>
    void describe(TIFF *tiff, const Rows &rows) const
    {
        constexpr bool real = std::is_floating_point_v<T>;
        TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, static_cast<uint32_t>(rows[0].size()));
        TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, static_cast<uint32_t>(rows.size()));
        TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
        TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, static_cast<int>(8 * sizeof(T)));
        TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT,
                     real                  ? SAMPLEFORMAT_IEEEFP
                     : std::is_signed_v<T> ? SAMPLEFORMAT_INT
                                           : SAMPLEFORMAT_UINT);
        TIFFSetField(tiff, TIFFTAG_COMPRESSION, compression);
        if (compression == COMPRESSION_ADOBE_DEFLATE && sizeof(T) < 8)
            TIFFSetField(tiff, TIFFTAG_PREDICTOR,
                         real ? PREDICTOR_FLOATINGPOINT : PREDICTOR_HORIZONTAL);
        if (tile) {
            TIFFSetField(tiff, TIFFTAG_TILEWIDTH, tile);
            TIFFSetField(tiff, TIFFTAG_TILELENGTH, tile);
        } else {
            TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, 3);
        }
    }

    void tag(TIFF *tiff) const
    {
        const auto set = [tiff](uint32_t number, TIFFDataType type, size_t count,
                                const void *data) {
            static char name[] = "geo";
            const TIFFFieldInfo field{
                number, TIFF_VARIABLE2, TIFF_VARIABLE2, type, FIELD_CUSTOM, 1, 1, name};
            TIFFMergeFieldInfo(tiff, &field, 1);
            TIFFSetField(tiff, number, static_cast<uint32_t>(count), data);
        };
        for (const auto &[number, values] : numbers)
            set(number, TIFF_DOUBLE, values.size(), values.data());
        for (const auto &[number, text] : texts)
            set(number, TIFF_ASCII, text.size() + 1, text.c_str());
        if (!keys.empty())
            set(34735, TIFF_SHORT, keys.size(), keys.data());
    }

    template <typename T>
    void fill(TIFF *tiff, const Rows &rows) const
    {
        const size_t columns = rows[0].size(), width = tile ? tile : columns,
                     height = tile ? tile : 3;
        uint32_t index = 0;
        for (size_t top = 0; top < rows.size(); top += height)
            for (size_t left = 0; left < columns && !(sparse && index > 0); left += width) {
                const size_t filled = std::min(height, rows.size() - top);
                std::vector<T> block(width * (tile ? height : filled));
                for (size_t y = 0; y < filled; y++)
                    for (size_t x = 0; x < width && left + x < columns; x++)
                        block[y * width + x] = static_cast<T>(rows[top + y][left + x]);
                (tile ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip)(
                    tiff, index++, block.data(), static_cast<tmsize_t>(block.size() * sizeof(T)));
            }
    }
};

} // namespace btt::test
