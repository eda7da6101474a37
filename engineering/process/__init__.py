"""What happens to the crop: storing, conveying, pressing."""
