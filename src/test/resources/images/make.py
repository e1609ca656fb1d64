"""Writes the image fixtures: one mask, one height map and one volume, as other programs save them.

Run it in this folder. It needs ImageMagick, libtiff's tools, GDAL's tools, DCMTK, and Python's numpy,
Pillow, tifffile, nibabel and pydicom. ImageFormatsTest holds the same three formulas.
"""
import os
import subprocess
import zipfile

import nibabel
import numpy as np
import pydicom
import tifffile
from PIL import Image

y, x = np.mgrid[:45, :43]
mask = (x >= 4) & (x < 36) & (y >= 6) & (y < 38) & ((x - 4) & (y - 6) == 0)
white = (255 * mask).astype("u1")
height = 100 + (7 * x * x + 13 * y * y + 5 * x * y)[:21, :19] % 151
hole = ((x > 12) & (y < 5))[:21, :19]
t, k, c, j, i = np.mgrid[:2, :4, :2, :6, :5]
volume = (1 + i + 5 * j + 30 * k + 120 * c + 240 * t).astype("u2")  # TZCYX


def run(line):
    subprocess.run(line, shell=True, check=True, env={**os.environ, "GDAL_PAM_ENABLED": "NO"})


def each(line, **variants):
    """Runs a line for each variant, whose name ends in the extension after an underscore."""
    for name, options in variants.items():
        stem, extension = name.rsplit("_", 1)
        run(line.format(options=options, name=stem.replace("_", "-") + "." + extension))


def nifti(name, data, kind=nibabel.Nifti1Image, order="<", zooms=(), line=None):
    image = kind(data.T, np.eye(4), kind.header_class(endianness=order))
    image.set_data_dtype(data.dtype)
    if zooms:
        image.header.set_zooms(zooms)
        image.header.set_xyzt_units("micron")
    if line:
        image.header.set_slope_inter(*line)
    nibabel.save(image, name)


def dicom(name, data, syntax="1.2.840.10008.1.2.1", **tags):
    meta = pydicom.dataset.FileMetaDataset()
    meta.TransferSyntaxUID = syntax
    meta.MediaStorageSOPClassUID = "1.2.840.10008.5.1.4.1.1.2"
    meta.MediaStorageSOPInstanceUID = "1.2.3"
    out = pydicom.dataset.FileDataset(name, {}, file_meta=meta, preamble=bytes(128))
    out.is_little_endian = not syntax.endswith(".2.2")
    out.is_implicit_VR = syntax.endswith("10008.1.2")
    out.Modality = "CT"
    out.Rows, out.Columns = data.shape[-2:]
    out.SamplesPerPixel, out.PhotometricInterpretation = 1, "MONOCHROME2"
    out.BitsAllocated = out.BitsStored = 8 * data.itemsize
    out.HighBit, out.PixelRepresentation = out.BitsStored - 1, int(data.dtype.kind == "i")
    out.PixelData = data.tobytes()
    for key, value in tags.items():
        setattr(out, key, value)
    if syntax.endswith(".5"):
        out.compress(syntax, data)
    out.save_as(name, write_like_original=False)


def tiff(name, data, **options):
    tifffile.imwrite(name, data, **{"compression": "zlib", **options})


Image.fromarray(white).save("mask.png")
tiff("height.tif", height.astype("f4"), compression=None)
tiff("height-16.tif", height.astype("u2"), compression=None)

CLEAR = "-transparent black"
each(
    "convert mask.png -strip {options} mask-magick-{name}",
    g4_tif="-monochrome -compress Group4",
    g4_inverse_tif="-negate -monochrome -compress Group4",
    fax_tif="-monochrome -compress Fax",
    lzw_1_bit_tif="-depth 1 -compress LZW",
    rle_4_bit_tif="-depth 4 -compress RLE",
    lzw_12_bit_tif="-depth 12 -compress LZW",
    zip_16_bit_msb_tif="-depth 16 -define tiff:endian=msb -compress Zip",
    half_tif="-depth 16 -define quantum:format=floating-point -compress Zip -define tiff:predictor=1",
    rgb_planar_tif="-type TrueColor -interlace plane -compress LZW",
    rgb_16_bit_tif="-type TrueColor -depth 16 -compress Zip",
    cmyk_tif="-colorspace CMYK -compress LZW",
    palette_tif="-fill orange -opaque white -type Palette -compress LZW",
    clear_tif=CLEAR + " -fill white -colorize 100 -depth 8 -compress LZW",
    clear_premultiplied_tif=CLEAR + " -type TrueColorAlpha -define tiff:alpha=associated -compress Zip",
    jpeg_tif="-compress JPEG -quality 95",
    interlaced_png="-interlace PNG",
    grey_16_bit_png="-depth 16 -evaluate multiply 0.3",
    rgb_16_bit_png="-define png:bit-depth=16 -define png:color-type=2",
    clear_png=CLEAR + " -fill white -colorize 100 -define png:color-type=6",
    clear_16_bit_png=CLEAR + " -fill white -colorize 100 -define png:bit-depth=16 -define png:color-type=4",
    ink_on_clear_png=CLEAR + " -fill black -colorize 100 -define png:color-type=4",
    red_on_green_png="-fill red -opaque white -fill lime -opaque black -define png:color-type=2",
    red_on_green_palette_png="-fill red -opaque white -fill lime -opaque black -define png:color-type=3",
    plain_gif="",
    clear_gif=CLEAR,
    bitmap_bmp="-monochrome",
    runs_bmp="-type Palette -compress RLE -define bmp:format=bmp3",
    rgb_565_bmp="-type TrueColor -define bmp:subtype=RGB565",
    rgb_bmp="-type TrueColor",
    clear_bmp=CLEAR + " -fill white -colorize 100 -type TrueColorAlpha",
    binary_pbm="",
    text_pbm="-compress none",
    binary_pgm="",
    binary_ppm="",
    grey_jpg="-quality 92",
    progressive_jpg="-type TrueColor -interlace JPEG -quality 92",
    plain_fits="-depth 8",
)
each(
    "convert height-16.tif -strip {options} height-magick-{name}",
    grey_png="-depth 16",
    binary_pgm="-depth 16",
    text_pgm="-depth 16 -compress none",
    unsigned_fits="-depth 16",
)
each(
    "convert mask.png -strip {options} refused-{name}",
    CMYK_jpg="-colorspace CMYK",
    WebP_webp="",
    Photoshop_psd="",
)

run(r"convert mask.png \( +clone -fill red -opaque white \) -layers Optimize mask-magick-animated.gif")

tiff("plain.tif", white, compression=None)
each(
    "tiffcp {options} plain.tif mask-libtiff-{name}",
    raw_strips_tif="-r 7",
    raw_tiles_tif="-t -w 16 -l 32",
    raw_fill_order_tif="-f lsb2msb",
    lzw_fill_order_tif="-c lzw -f lsb2msb",
    zip_fill_order_tif="-c zip -f lsb2msb",
    packbits_tif="-c packbits -r 10",
    big_msb_tiles_tif="-8 -B -c lzw:2 -t -w 16 -l 16",
)
each(
    "tiffcp {options} mask-magick-g4.tif mask-libtiff-{name}",
    g3_2d_tif="-c g3:2d:fill",
    g4_tiles_tif="-c g4 -t -w 32 -l 16",
    bits_tif="-c none",
)
each("tiffcp {options} plain.tif refused-{name}", Zstandard_tif="-c zstd", LZMA_tif="-c lzma")

with zipfile.ZipFile("mask-zipped.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.write("mask-libtiff-lzw-fill-order.tif")

GDAL = "gdal_translate -q {options} "
each(
    GDAL + "plain.tif mask-gdal-{name}",
    sparse_tif="-co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
    nodata_0_tif="-a_nodata 0 -co COMPRESS=LZW",
    two_bit_tif="-scale 0 255 0 3 -co NBITS=2",
    ycbcr_jpeg_tif="-b 1 -b 1 -b 1 -co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR -co JPEG_QUALITY=95",
    five_bands_tif="-b 1 -b 1 -b 1 -b 1 -b 1 -co INTERLEAVE=BAND -co COMPRESS=LZW",
    cog_tif="-of COG",
)
run("cp mask-gdal-nodata-0.tif mask-gdal-overviews.tif && gdaladdo -q mask-gdal-overviews.tif 2 4")
each(
    GDAL + "height.tif height-gdal-{name}",
    predictor_3_tif="-co COMPRESS=DEFLATE -co PREDICTOR=3",
    predictor_3_double_tif="-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3",
    predictor_2_float_tif="-co COMPRESS=LZW -co PREDICTOR=2",
    predictor_2_int16_tif="-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG",
    predictor_2_int64_tif="-ot Int64 -co COMPRESS=DEFLATE -co PREDICTOR=2",
    half_tif="-co NBITS=16",
    ten_bit_tif="-ot UInt16 -co NBITS=10",
    tiles_tif="-ot UInt32 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=PACKBITS",
    two_bands_tif="-b 1 -b 1 -ot Float64 -co COMPRESS=LZW -co PREDICTOR=3",
    scaled_tif="-ot Int16 -scale 0 1 -2000 -1990 -a_scale 0.1 -a_offset 200",
    scaled_fits="-of FITS -ot Int16 -scale 0 1 -2000 -1990 -a_scale 0.1 -a_offset 200",
    float_fits="-of FITS",
)
each(
    GDAL + "height.tif refused-{name}",
    LERC_tif="-co COMPRESS=LERC",
    complex_tif="-ot CInt16",
    Esri_asc="-of AAIGrid",
)
for name, kind, fill in ("int16", "i2", -32768), ("float", "f4", -3.4028234663852886e38), ("byte", "u1", 0):
    tiff("plain.tif", np.where(hole, fill, height).astype(kind))
    run(f"gdal_translate -q -a_nodata {fill} plain.tif holed-gdal-{name}.tif")
run("gdal_translate -q -a_nodata none -mask mask --config GDAL_TIFF_INTERNAL_MASK YES"
    " holed-gdal-int16.tif holed-gdal-mask-page.tif")
run("gdal_translate -q -a_nodata none -b 1 -b mask -co ALPHA=YES holed-gdal-byte.tif holed-gdal-alpha.tif")
os.remove("plain.tif")

tiff("mask-tifffile-bool.tif", mask, photometric="minisblack", compression=None)
tiff("refused-Lab.tif", np.dstack([white] * 3), photometric="cielab")
tiff("mask-tifffile-int64.tif", mask.astype("i8"))
tiff("mask-tifffile-int8.tif", np.where(mask, 5, -5).astype("i1"))
tiff("mask-tifffile-uint32.tif", mask.astype("u4") * 4000000000)
tiff("mask-tifffile-imagej.tif", white, imagej=True)
tiff("mask-tifffile-white-is-zero.tif", 255 - white, photometric="miniswhite")
tiff("mask-tifffile-pyramid.ome.tif", white, tile=(16, 16), bigtiff=True)
for kind in "f2", "f8", "i4", "i8", "u8":
    tiff(f"height-tifffile-{kind}.tif", height.astype(kind), byteorder=">")
tiff("height-tifffile-raw-i8.tif", height.astype("i8"), compression=None)

shuffled = Image.fromarray(np.where(mask, 1 + 2 * (x % 2), 2 * (y % 2)).astype("u1"), "P")
shuffled.putpalette([0] * 3 + [255] * 3 + [0] * 3 + [255] * 3)
for extension in "png", "tif", "bmp":
    shuffled.save("mask-pillow-palette." + extension)
shuffled.save("mask-pillow-palette-clear.png", transparency=bytes([0, 255, 0, 255]))
Image.fromarray(white).save("mask-pillow-clear-grey.png", transparency=0)

nifti("mask-nibabel.nii.gz", white)
nifti("mask-nibabel-2.nii", white, nibabel.Nifti2Image)
nifti("mask-nibabel-pair.hdr", white, nibabel.Nifti1Pair)
nifti("mask-nibabel-analyze.hdr", white, nibabel.AnalyzeImage)
nifti("height-nibabel-msb.nii", height.astype("f4"), order=">")
nifti("height-nibabel-scaled.nii.gz", (2 * height - 600).astype("i2"), line=(0.5, 300))
nifti("refused-complex.nii.gz", height.astype("c8"))
dicom("mask-pydicom-ct.dcm", np.where(mask, 2224, 1064).astype("u2"), RescaleIntercept=-1024, RescaleSlope=1)
dicom("height-pydicom-signed.dcm", (height - 1000).astype("i2"), RescaleIntercept=1000, RescaleSlope=1)
dicom("height-pydicom-slope.dcm", (2 * height).astype("u2"), "1.2.840.10008.1.2", RescaleSlope=0.5)
dicom("height-pydicom-msb.dcm", height.astype(">u2"), "1.2.840.10008.1.2.2")
dicom("mask-pydicom-rle.dcm", white, "1.2.840.10008.1.2.5")
run("dcmcjpeg mask-pydicom-ct.dcm refused-compressed.dcm")
dicom("refused-compressed-deflate.dcm", white, "1.2.840.10008.1.2.1.99")

# Each voxel is 0.2 x 0.3 x 0.5 micrometres.
OME = {"PhysicalSizeX": 0.2, "PhysicalSizeY": 0.3, "PhysicalSizeZ": 500, "PhysicalSizeZUnit": "nm"}
GREY = {"photometric": "minisblack"}
tiff("volume-tzc.ome.tif", volume, metadata={"axes": "TZCYX", **OME}, **GREY)
tiff("volume-ctz.ome.tif", volume.transpose(2, 0, 1, 3, 4), metadata={"axes": "CTZYX", **OME}, **GREY)
IMAGEJ = {"axes": "TZCYX", "unit": "um", "zunit": "nm", "spacing": 500}
for name, compression in ("imagej", None), ("imagej-zip", "zlib"):
    tiff(f"volume-{name}.tif", volume, imagej=True, resolution=(5, (10, 3)), metadata=IMAGEJ,
         compression=compression)
run("tiffcp volume-imagej.tif volume-imagej-copied.tif")
nifti("volume.nii.gz", volume.transpose(2, 0, 1, 3, 4), zooms=(0.2, 0.3, 0.5, 1, 1))
tiff("axes-named.tif", volume.transpose(1, 2, 0, 3, 4), metadata={"axes": "ZCTYX"}, **GREY)
tiff("axes-unnamed.tif", volume, **GREY)
SLICES = volume[0, :, 0]
tiff("slices-300-dpi.tif", SLICES, resolution=(300, 300), resolutionunit="inch", **GREY)
tiff("slices-no-depth.tif", SLICES, resolution=(50000, 50000), resolutionunit="centimeter", **GREY)
dicom("slices.dcm", SLICES, NumberOfFrames=4, PixelSpacing=[0.3, 0.2], SliceThickness=1,
      SpacingBetweenSlices=0.5)
with tifffile.TiffWriter("slices-and-preview.tif") as out:
    out.write(SLICES[0, :3, :2], metadata=None)
    out.write(SLICES, metadata=None, **GREY)
