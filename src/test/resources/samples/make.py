"""Writes one volume in the forms that scanners and microscopes give it, and a few sets of images.

Run it in this folder. It needs DCMTK, and Python's numpy, Pillow, tifffile, nibabel and pydicom.
Bio-Formats 6.7.0 wrote fields-jpeg-2000.ome.tif from fields.ome.tif. The files in odd/ each hold one rare form.
"""
import os
import subprocess

import nibabel
import numpy as np
import pydicom
import tifffile
from PIL import Image

# A Sierpinski tetrahedron, which any other order of its slices breaks. A voxel is 0.5 x 0.5 x 1.
z, y, x = np.mgrid[:32, :64, :64]
solid = ((x // 2) & (y // 2) == 0) & ((x // 2 | y // 2) & z == 0)
white = (255 * solid).astype("u1")
GREY = {"photometric": "minisblack", "compression": "zlib"}


def path(name):
    os.makedirs(os.path.dirname(name) or ".", exist_ok=True)
    return name


def dicom(name, data, **tags):
    meta = pydicom.dataset.FileMetaDataset()
    meta.TransferSyntaxUID = "1.2.840.10008.1.2.1"
    meta.MediaStorageSOPClassUID = "1.2.840.10008.5.1.4.1.1.2"
    meta.MediaStorageSOPInstanceUID = "1.2.3"
    out = pydicom.dataset.FileDataset(name, {}, file_meta=meta, preamble=bytes(128))
    out.is_little_endian, out.is_implicit_VR = True, False
    out.SOPClassUID, out.SOPInstanceUID, out.SeriesInstanceUID = "1.2.840.10008.5.1.4.1.1.2", "1.2.3", "1.2.4"
    out.Rows, out.Columns = data.shape[-2:]
    out.SamplesPerPixel, out.PhotometricInterpretation = 1, "MONOCHROME2"
    out.BitsAllocated, out.BitsStored, out.HighBit, out.PixelRepresentation = 16, 16, 15, 0
    out.PixelSpacing, out.SliceThickness = [0.5, 0.5], 3
    out.ImageOrientationPatient = [0, 1, 0, 0, 0, -1]
    out.PixelData = data.astype("u2").tobytes()
    for key, value in tags.items():
        setattr(out, key, value)
    out.save_as(path(name), write_like_original=False)


def item(**tags):
    made = pydicom.Dataset()
    for key, value in tags.items():
        setattr(made, key, value)
    return made


def ome(images, uuid):
    """Takes for each image its name, its depth and its files with their first plane and count."""
    text = f'<?xml version="1.0"?><OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" UUID="urn:uuid:{uuid}">'
    for i, (name, depth, files) in enumerate(images):
        text += (f'<Image ID="Image:{i}" Name="{name}"><Pixels ID="Pixels:{i}" DimensionOrder="XYZCT" Type="uint8" '
                 f'SizeX="64" SizeY="64" SizeZ="{depth}" SizeC="1" SizeT="1" PhysicalSizeX="500" PhysicalSizeY="500" '
                 f'PhysicalSizeZ="1000"><Channel ID="Channel:{i}:0" SamplesPerPixel="1"/>')
        for file, first, count in files:
            text += (f'<TiffData FirstZ="{first}" IFD="0" PlaneCount="{count}">'
                     f'<UUID FileName="{file}">urn:uuid:{file}</UUID></TiffData>')
        text += "</Pixels></Image>"
    return text + "</OME>"


tifffile.imwrite(path("volume/whole.tif"), white, imagej=True, resolution=(2, 2), compression="zlib",
                 metadata={"axes": "ZYX", "unit": "mm", "spacing": 1})
nifti = nibabel.Nifti1Image(white.T, np.diag([0.5, 0.5, 1, 1]))
nifti.header.set_xyzt_units("mm")
nibabel.save(nifti, "volume/whole.nii.gz")
tifffile.imwrite("volume/truncated.tif", white, truncate=True, photometric="minisblack")
for k in range(32):
    # Writers choose the smallest form for each slice.
    Image.fromarray(white[k]).convert("1" if k % 2 else "L").save(path(f"volume/slices/s{k + 1}.png"))
    # Neither the names nor the numbers give the order, and each slice has its own rescale.
    for folder, tool in ("dicom", "dcmcrle"), ("dicom-jpeg", "dcmcjpeg"):
        name = f"volume/{folder}/I{13 * k % 32}"
        dicom(name, 1000 + k + (1200 // (1 + k % 2)) * solid[k], InstanceNumber=7 * k % 32,
              ImagePositionPatient=[5 - k, 2, 3], RescaleSlope=1 + k % 2, RescaleIntercept=-(1000 + k) * (1 + k % 2))
        subprocess.run([tool, name, name], check=True)
order = [13 * k % 32 for k in range(32)]
dicom("volume/frames.dcm", 1200 * solid[order], NumberOfFrames=32, PerFrameFunctionalGroupsSequence=[
    item(PlanePositionSequence=[item(ImagePositionPatient=[-k, 0, 0])]) for k in order])
subprocess.run(["dcmcrle", "volume/frames.dcm", "volume/frames.dcm"], check=True)
parts = [("c.ome.tif", 0, 10), ("a.ome.tif", 10, 10), ("b.ome.tif", 20, 12)]
for file, first, count in parts:
    tifffile.imwrite(path("volume/ome/" + file), white[first:first + count], metadata=None,
                     description=ome([("stack", 32, parts)], file), **GREY)

with tifffile.TiffWriter("fields.ome.tif") as out:
    for k, name in (0, "left"), (1, "middle"), (3, "right"):
        out.write(white[k], metadata={"axes": "YX", "Name": name}, **GREY)

labels = np.zeros((64, 64), "u4")
for k, number in enumerate([4294967295, 4294967294, 16777217, 16777216, 7]):
    labels[10:50, 12 * k:12 * k + 6 + k] = number
tifffile.imwrite("labels.tif", labels, **GREY)
